//! Dynamics and conjugacy in `thompson show`. x0 halves [0, 1/2] and doubles near 1, and x_i is x0 on [1 − 2⁻ⁱ, 1].

use serde_json::{Value, json};

use crate::support::{
    command::{thompson, with_input},
    element,
};

fn show(arguments: &[&str]) -> Value {
    thompson(&[&["show", "--format", "json"], arguments].concat()).json()
}

#[test]
fn json_has_the_dynamics() {
    let answer = show(&["x1^2", "--orbit", "7/8", "--orbit-steps", "2"]);
    assert_eq!(answer["fixed"], json!([["0", "1/2"], ["1", "1"]]));
    assert_eq!(answer["bumps"], json!([{ "from": "1/2", "to": "1", "direction": "left", "slopes": ["1/4", "4"] }]));
    assert_eq!(answer["root"], json!({ "power": 2, "element": "x1" }));
    assert_eq!(answer["centraliser"]["structure"], "F × Z");
    assert_eq!(
        answer["centraliser"]["factors"][1],
        json!({ "group": "Z", "generators": ["x1"], "interval": ["1/2", "1"] })
    );
    assert_eq!(answer["orbit"], json!(["7/8", "5/8", "17/32"]));
    assert_eq!((&answer["positive"]["is_member"], &answer["too_large"]), (&json!(true), &json!([])));
    assert_eq!(show(&["x1^2", "--action", "right"])["bumps"][0]["direction"], "right");
    assert_eq!(show(&["1"])["root"], Value::Null);
}

#[test]
fn both_verdicts_come_with_their_evidence() {
    let yes = &show(&["x1", "--to", "x3"])["to"];
    assert_eq!(element("x1").conjugated_by(&element(yes["conjugator"].as_str().unwrap())), element("x3"));
    assert_eq!((&yes["conjugate"], &yes["reason"]), (&json!(true), &Value::Null));
    let no = &show(&["x0", "--to", "x1"])["to"];
    assert_eq!((&no["conjugate"], &no["conjugator"]), (&json!(false), &Value::Null));
    assert!(no["reason"].as_str().unwrap().starts_with("At 0,"));
}

#[test]
fn what_is_too_large_is_named_and_the_rest_is_given() {
    let answer = &show(&["x0", "--to", "g = x1^3000 x0^-3000 (x1 x0^-1)^-3000; x0^-2999 g^-1 x0^3000 g"])["to"];
    assert_eq!((&answer["conjugate"], &answer["conjugator"]), (&json!(true), &Value::Null));
    assert!(answer["reason"].as_str().unwrap().contains("carets, and the limit is"));
    let answer = show(&["(x1 x0^-1 x1^-1 x0^-2)^3000 x0^9000"]);
    assert_eq!((&answer["fixed"], &answer["factors"]), (&Value::Null, &Value::Null));
    assert_eq!(answer["too_large"].as_array().unwrap().len(), 2);
    assert!(answer["class"].is_string());
}

#[test]
fn each_gives_the_key_of_the_class() {
    let table = with_input(&["show", "--each", "--file", "-", "--format", "csv"], "x1\nx0 x1\nx5\nx1 x0\n").success();
    let keys = Vec::from_iter(table.lines().map(|row| row.rsplit(',').next().unwrap()));
    assert_eq!(keys[0], "class");
    assert!(keys[1] == keys[3] && keys[2] == keys[4] && keys[1] != keys[2]);
}

#[test]
fn figures_reopen_and_refuse_what_they_would_ignore() {
    let figure = |flags: &str| {
        thompson(&[&["show", "x0 x1", "--format", "tikz"], &Vec::from_iter(flags.split(' '))[..]].concat())
    };
    assert!(figure("--diagram strands --step 3").success().contains("#word=x0+x1&strands=3"));
    assert!(figure("--diagram annular --to x1*x0").success().contains("#view=pair&word=x0+x1&to=x1+x0"));
    let cobweb = figure("--diagram graph --orbit 1/3").success();
    assert!(cobweb.contains("&orbit=1/3&orbit-steps=12") && cobweb.contains("tf orbit") && cobweb.contains("tf bump"));
    assert!(!figure("--diagram graph --hide bumps").success().contains("tf bump"));
    figure("--diagram strands --step 99").fails(1, "--step must be from 1 to");
    figure("--diagram graph --orbit 2").fails(1, "outside [0, 1]");
    figure("--step 2").fails(2, "--diagram strands");
    figure("--to x1").fails(2, "--diagram annular");
    figure("--orbit 1/2").fails(2, "--diagram graph");
    figure("--diagram annular --zoom 2").fails(2, "cannot be zoomed");
    thompson(&["show", "x0^500", "--format", "svg", "--diagram", "annular"]).fails(1, "500 splits");
}
