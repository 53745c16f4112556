//! One file for each thing that a user can ask. The command, Python, npm and the page only convert to and from these.
//!
//! An [`Operation`] is a request. Under a front end's [`Context`] it is planned into a [`Job`], or meets a [`Refusal`].
//! The job knows how its texts were read and how much memory it needs, and runs under a `Control`.
//!
//! ```
//! use thompson_f::control::Control;
//! use thompson_f::operations::{Ball, Context, Given, Operation, Room};
//!
//! let request = Ball { radius: 1, generators: Some(Given::Text("[x0, x1, x2]".into())) };
//! let job = request.plan(&Context::native(Default::default(), Room::default()))?;
//! assert_eq!(job.run(Control::new())?.counts.to_csv(), "n,sphere,ball,geodesics\n0,1,1,1\n1,6,7,6\n");
//! # Ok::<(), thompson_f::operations::Refusal>(())
//! ```

// What they share.
mod context;
mod exhibit;
mod given;
mod job;
mod limits;
mod members;
mod memory;
mod names;
mod record;
mod refusal;
mod remarks;

// The operations.
pub mod analyse;
mod ball;
mod boundary;
mod cogrowth;
mod constants;
mod count_elements;
mod count_geodesics;
#[cfg(feature = "wasm")]
pub mod edit_drawing;
mod estimate;
mod expansion;
pub mod export;
mod family;
mod figure;
mod find_word;
#[cfg(feature = "wasm")]
pub mod in_parts;
mod knot;
pub mod multiply;
#[cfg(feature = "wasm")]
pub mod page_limits;
mod random_walk;
mod sample;
pub mod show;
mod sphere;
mod subgroup;
pub mod word_file;

pub use ball::{Ball, BallElements, BallTable};
pub use boundary::FindBoundary;
pub use cogrowth::{ABOUT_COGROWTH, Cogrowth, CogrowthMethod, CogrowthTable};
pub use constants::{Constants, FORMULA_STANDING, FindConstants, USUAL_PLACES};
pub use context::Context;
pub use count_elements::{CountElements, GrowthAxis, GrowthMethod, GrowthRow, GrowthTable};
pub use count_geodesics::{
    BridgeBound, CountBridges, CountGeodesics, GeodesicMethod, GeodesicRow, GeodesicTable, MAX_BRIDGE_LENGTH,
    RateEstimate, WalkGeodesics,
};
pub use estimate::{Estimate, Estimated};
pub use exhibit::{Exhibit, Exhibits, Maker, all_packed, packed, unpacked};
pub use expansion::{Expand, ExpansionTable};
pub use family::{Family, FamilyTable};
pub use figure::{CoreView, DrawFigure, Drawn, Picture, View};
pub use find_word::{FindWord, Search};
pub use given::{Given, GivenGenerators};
pub use job::{Job, Operation};
pub use knot::{FindKnot, Knot};
pub use limits::{Limits, within_letter_limit};
pub use members::{Histograms, Member};
pub use memory::{Need, Room, bytes_in_words};
pub use names::Named;
pub use random_walk::{Escape, RandomWalk};
pub use record::{Fields, Record, Value};
pub use refusal::Refusal;
pub use remarks::{Remarks, sentences};
pub use sample::{PrepareSampler, Sample};
pub use sphere::{Sphere, WholeSphere};
pub use subgroup::{Effort, ExamineSubgroup, Membership, SubgroupReport};

pub use crate::table::{Cell, Table};
