//! Writers of cells.
