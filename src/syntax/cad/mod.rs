//! The `.cad` reader.
