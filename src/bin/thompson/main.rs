//! The `thompson` command. Results go to standard output, and progress and errors to standard error.

mod analyse;
mod certify;
mod cogrowth;
mod constants;
mod destination;
mod each;
mod experiments;
mod figure_flags;
mod geodesics;
mod growth;
mod input;
mod knot;
mod length;
mod machine;
mod multiply;
mod output;
mod random;
mod resumable;
mod show;
mod show_figure;
mod subgroup;
mod table_flags;
mod work_folder;

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};
use destination::{Destination, OnlyText};
use thompson_f::operations::export::CITATION;

/// Word lengths, forest diagrams and exact growth of Thompson's group F.
///
/// The product fg is f∘g unless --action says otherwise, and length is in x0, x1 and their inverses. The exit status is 0 on success, 1 on bad
/// input or a failed check, and 2 on bad usage.
#[derive(Parser)]
#[command(name = "thompson", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Write the answer to this file, whole or not at all, in the format of its extension
    #[arg(long, short, global = true, value_name = "FILE", help_heading = "Output")]
    output: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    Length(length::Arguments),
    Show(show::Arguments),
    Multiply(multiply::Arguments),
    Subgroup(subgroup::Arguments),
    Knot(knot::Arguments),
    Growth(growth::Arguments),
    Geodesics(geodesics::Arguments),
    Sample(random::SampleArguments),
    Walk(random::WalkArguments),
    Estimate(random::EstimateArguments),
    Sphere(experiments::SphereArguments),
    Ball(experiments::BallArguments),
    Cogrowth(cogrowth::Arguments),
    Family(experiments::FamilyArguments),
    #[command(alias = "analyze")]
    Analyse(analyse::Arguments),
    Constants(constants::ConstantsArguments),
    Expansion(constants::ExpansionArguments),
    Certify(certify::Arguments),
    /// Print the BibTeX for this software, and for the paper behind it
    Cite,
    /// Print a script that completes this command's arguments in a shell
    Completions {
        shell: clap_complete::Shell,
    },
}

impl Command {
    /// The file that it reads.
    fn input(&self) -> Option<&Path> {
        match self {
            Self::Length(length::Arguments { file, .. })
            | Self::Show(show::Arguments { file, .. })
            | Self::Subgroup(subgroup::Arguments { file, .. })
            | Self::Analyse(analyse::Arguments { file, .. })
            | Self::Certify(certify::Arguments { table: file, .. }) => file.as_deref(),
            _ => None,
        }
    }

    fn run(self, out: &mut Destination) -> Result<()> {
        if matches!(self, Self::Certify(_) | Self::Cite | Self::Completions { .. }) {
            out.format(None, OnlyText::Text)?;
        }
        match self {
            Self::Length(arguments) => length::run(&arguments, out),
            Self::Show(arguments) => show::run(&arguments, out),
            Self::Multiply(arguments) => multiply::run(&arguments, out),
            Self::Subgroup(arguments) => subgroup::run(&arguments, out),
            Self::Knot(arguments) => knot::run(&arguments, out),
            Self::Growth(arguments) => growth::run(&arguments, out),
            Self::Geodesics(arguments) => geodesics::run(&arguments, out),
            Self::Sample(arguments) => random::sample(&arguments, out),
            Self::Walk(arguments) => random::walk(&arguments, out),
            Self::Estimate(arguments) => random::estimate(&arguments, out),
            Self::Sphere(arguments) => experiments::sphere(&arguments, out),
            Self::Ball(arguments) => experiments::ball(&arguments, out),
            Self::Cogrowth(arguments) => cogrowth::run(&arguments, out),
            Self::Family(arguments) => experiments::family(&arguments, out),
            Self::Analyse(arguments) => analyse::run(&arguments, out),
            Self::Constants(arguments) => constants::constants(&arguments, out),
            Self::Expansion(arguments) => constants::expansion(&arguments, out),
            Self::Certify(arguments) => certify::run(&arguments, out),
            Self::Cite => Ok(out.write_all(CITATION.as_bytes())?),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Arguments::command(), "thompson", &mut script);
                Ok(out.write_all(&script)?)
            }
        }
    }
}

/// Reports arguments that clap accepts one by one but that make no sense together.
fn bad_usage(message: &str) -> ! {
    Arguments::command().error(clap::error::ErrorKind::ArgumentConflict, message).exit()
}

fn run(Arguments { command, output }: Arguments) -> Result<()> {
    let mut out = Destination::new(output.as_deref(), command.input())?;
    match command.run(&mut out) {
        // Every line has its answer or its error, so the file is whole.
        Err(error) if error.is::<input::SomeRefused>() => out.keep().and(Err(error)),
        Err(error) => Err(error),
        Ok(()) => out.keep(),
    }
}

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader, `head` for example, has all that it wants.
        Err(error)
            if error.downcast_ref().is_some_and(|error: &io::Error| error.kind() == io::ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(error) => {
            let error = error.downcast().map_or_else(|other| other, |refusal| input::with_flag(refusal).into());
            output::tell(format_args!("error: {error:#}"));
            ExitCode::FAILURE
        }
    }
}
