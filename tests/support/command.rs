//! Running the `thompson` command.

use assert_cmd::Command;

pub const THOMPSON: &str = env!("CARGO_BIN_EXE_thompson");

pub struct Outcome {
    pub code: Option<i32>,
    pub out: String,
    pub err: String,
}

pub fn run(command: &mut Command) -> Outcome {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { code: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
}

pub fn thompson(arguments: &[&str]) -> Outcome {
    with_input(arguments, "")
}

pub fn with_input(arguments: &[&str], input: impl Into<Vec<u8>>) -> Outcome {
    run(Command::new(THOMPSON).args(arguments).write_stdin(input))
}

/// Runs a shell script in which `$0` is the command.
pub fn in_shell(script: &str) -> Outcome {
    run(Command::new("bash").args(["-c", script, THOMPSON]))
}

impl Outcome {
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.code, Some(0), "{}", self.err);
        self.out
    }

    #[track_caller]
    pub fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.success()).unwrap()
    }

    #[track_caller]
    pub fn fails(self, code: i32, cause: &str) {
        assert_eq!((self.code, self.out.as_str()), (Some(code), ""), "{}", self.err);
        assert!(self.err.contains(cause), "{}", self.err);
    }
}
