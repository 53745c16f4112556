//! Thompson's group F: forest diagrams, word lengths and exact growth.
//!
//! # Conventions
//!
//! Authors and tools differ on each of these, and the wrong one gives plausible wrong answers.
//!
//! | | |
//! |---|---|
//! | Product | `fg` is f∘g: g acts first. So x0⁻¹ x1 x0 = x2. |
//! | On \[0, 1\] | x0 sends 1/2 to 1/4 and 3/4 to 1/2. x1 fixes \[0, 1/2\] and is a half-size x0 on the rest. |
//! | On the line | x0(t) = t − 1. x1 fixes t ≤ 0, halves \[0, 2\] and is t − 1 from there on. |
//! | Forests | The top is the range, and the bottom the domain. |
//! | Commutator, conjugate | \[g, h\] = g⁻¹h⁻¹gh and g^h = h⁻¹gh. |
//! | Length | Always in the letters x0, x1 and their inverses. |
//!
//! # A tour
//!
//! ```
//! use thompson_f::group::{Change, Element, Generator, Side};
//!
//! let g: Element = "x1^2 x2".parse()?;
//! assert_eq!(g.length(), 5);
//! assert_eq!(g.shortest_word().to_string(), "x1^2 x0^-1 x1 x0");
//! assert!((&g * &g.inverse()).is_identity());
//!
//! let (longer, step) = g.multiplied(Side::Left, Generator::X0);
//! assert_eq!((longer.length(), step.change), (6, Change::PointerRight));
//!
//! let spheres = thompson_f::growth::count_elements(5)?;
//! assert_eq!(spheres.to_bfile(), "0 1\n1 4\n2 12\n3 36\n4 108\n5 314\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # References
//!
//! - M. Elder, É. Fusy and A. Rechnitzer, *Counting elements and geodesics in Thompson's group F*, J. Algebra 324
//!   (2010) 102–121, arXiv:0902.0202. It is "the paper" in these pages.
//! - J. Belk and K. Brown, *Forest diagrams for elements of Thompson's group F*, arXiv:math/0305412.

#![forbid(unsafe_code)]

pub mod cayley;
pub mod cogrowth;
pub mod control;
pub mod draw;
pub mod dynamics;
pub mod family;
pub mod geodesics;
pub mod group;
pub mod growth;
pub mod knots;
pub mod notation;
mod random;
pub mod series;
pub mod subgroups;

// What the command line and the page share. It is no part of the library's interface.
#[doc(hidden)]
pub mod lessons;
#[cfg(feature = "machine")]
#[doc(hidden)]
pub mod machine;
#[doc(hidden)]
pub mod operations;
#[doc(hidden)]
pub mod residues;
#[doc(hidden)]
pub mod table;
#[doc(hidden)]
pub mod text_file;
#[cfg(feature = "wasm-core")]
mod wasm;

#[cfg(doctest)]
#[doc = include_str!("../docs/reference/library.md")]
struct LibraryExamples;
