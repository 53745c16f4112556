//! The native tests are one program, since linking one for each file would take minutes.
//! To run one file's tests, name it: `cargo test --test all notation::`.

mod ambiguity;
#[cfg(feature = "cli")]
mod analyse_command;
mod analysis;
mod any_input;
mod architecture;
mod certificate;
mod cogrowth;
mod cogrowth_command;
#[cfg(feature = "cli")]
mod command_line;
mod conjugacy;
mod control;
#[cfg(feature = "cli")]
mod counting_commands;
mod docs;
mod drawings;
mod dynamics;
#[cfg(feature = "cli")]
mod dynamics_command;
mod elements;
#[cfg(all(feature = "cli", unix))]
mod experiment_commands;
mod experiments;
mod extrapolation;
mod figure_options;
mod figures;
mod figures_reopened;
mod formula;
mod formula_commands;
mod geodesic_figure;
mod geodesic_rate;
mod geodesic_recurrence;
mod geodesics;
mod growth;
mod knots;
mod latex;
mod lessons;
#[cfg(all(feature = "cli", unix))]
mod long_runs;
#[cfg(feature = "cli")]
mod many_words;
mod maps;
mod margins;
#[cfg(feature = "cli")]
mod multiply_command;
mod notation;
mod operations;
#[cfg(all(feature = "cli", unix))]
mod outputs;
mod pasted_text;
mod recurrences;
#[cfg(feature = "cli")]
mod requests;
mod sampling;
mod series_files;
mod series_shapes;
#[cfg(feature = "cli")]
mod sheets;
mod shortest_words;
#[cfg(feature = "cli")]
mod show_command;
#[cfg(feature = "cli")]
mod stored;
mod subgroup_and_knot_commands;
mod subgroups;
mod support;
mod two_elements;
mod walks_and_sets;
