//! How to cite the software, and the paper behind it.

/// Two entries of BibTeX.
pub const CITATION: &str = concat!(
    r"@article{elder-fusy-rechnitzer,
  author = {Elder, Murray and Fusy, {\'E}ric and Rechnitzer, Andrew},
  title = {Counting elements and geodesics in {T}hompson's group {$F$}},
  journal = {Journal of Algebra},
  volume = {324},
  year = {2010},
  pages = {102--121},
  eprint = {0902.0202},
  archiveprefix = {arXiv}
}

@misc{thompson-f,
  author = {{The thompson-f authors}},
  title = {thompson-f: an explorer for {T}hompson's group {$F$}},
  year = {2026},
  note = {Software, version ",
    env!("CARGO_PKG_VERSION"),
    "}\n}\n"
);
