//! Optima, and the shape of a set: its dimension, its closure, adjacency and connected components.
