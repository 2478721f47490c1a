//! Deciding and eliminating quantifiers.
//!
//! A formula is simplified ([`terms`], [`plan`]), its variables are ordered ([`order`],
//! [`circuit`]), and it is decided by cylindrical coverings ([`search`], [`line`], [`reason`]).
//! [`satisfy`] makes a witness of that, and leaves hard Boolean structure to [`conflicts`] and
//! [`skeleton`]. [`eliminate`](mod@eliminate) covers the space of the free
//! variables ([`tree`]) and finds a formula for the true cells ([`define`], [`learn`]).

mod bits;
mod bounds;
mod circuit;
mod conflicts;
mod cylindrical;
mod define;
mod effort;
mod eliminate;
mod import;
mod learn;
mod line;
mod order;
mod plan;
mod question;
mod reason;
mod satisfy;
mod search;
mod signs;
mod skeleton;
mod solution;
mod terms;
mod tree;

pub use cylindrical::CylindricalFormula;
pub(crate) use cylindrical::{Region, RootAtom};
pub(crate) use question::Request;
pub use question::{Question, eliminate, solve};
pub use solution::{Answer, Solution, Value};
