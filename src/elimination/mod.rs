//! Deciding and eliminating quantifiers.
