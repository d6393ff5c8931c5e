//! Keeps the pages on the command line, editors and CI true.

use serde_json::Value;

use crate::Sandbox;

const CLI: &str = include_str!("../../docs/cli.md");
const PAGES: [&str; 5] = [
    CLI,
    include_str!("../../docs/projects.md"),
    include_str!("../../docs/editors.md"),
    include_str!("../../docs/ci.md"),
    include_str!("../../.pre-commit-hooks.yaml"),
];

fn blocks(language: &str) -> Vec<&'static str> {
    CLI.split("```").skip(1).step_by(2).filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

fn is_part_of(part: &Value, whole: &Value) -> bool {
    match (part, whole) {
        (Value::Object(fields), Value::Object(_)) => fields.iter().all(|(key, part)| is_part_of(part, &whole[key])),
        (Value::Array(parts), Value::Array(all)) => {
            parts.len() == all.len() && parts.iter().zip(all).all(|(part, whole)| is_part_of(part, whole))
        }
        _ => part == whole,
    }
}

#[test]
fn every_flag_of_check_is_in_the_manual() {
    let help = Sandbox::new().run(&["check", "--help"]).stdout;
    let flags = help.lines().filter_map(|line| line.trim_start().strip_prefix("--")?.split([' ', '[']).next());
    let missing: Vec<_> = flags.filter(|flag| !CLI.contains(&format!("`--{flag}"))).collect();
    assert!(help.contains("--strict") && missing.is_empty(), "{missing:?}");
}

#[test]
fn every_command_in_the_manual_is_a_right_call() {
    let lines = PAGES.iter().flat_map(|page| page.lines());
    let commands = lines.map(|line| line.trim_start().trim_start_matches("- run: ").trim_start_matches("entry: "));
    let commands = commands.filter_map(|line| line.strip_prefix("scalacore "));
    let calls: Vec<_> = commands
        .filter(|call| ["check", "import", "server", "completions"].contains(&call.split(' ').next().unwrap()))
        .collect();
    assert!(calls.len() > 10);
    for call in calls {
        let unredirected = call.split(" > ").next().unwrap();
        let arguments = match unredirected.split_once('"') {
            Some((before, _)) => before.split_whitespace().chain(["expanded"]).collect::<Vec<_>>(),
            None => unredirected.split_whitespace().collect(),
        };
        let run = Sandbox::new().run(&arguments);
        assert!(!run.stderr.contains("--help"), "{call}: {run:?}");
    }
}

#[test]
fn the_examples_give_what_the_manual_says() {
    let [silenced, mistake] = blocks("scala")[..] else { panic!("the manual has two Scala examples") };
    let report = Sandbox::with(&[("Pets.scala", silenced)]).check(&[]);
    assert!(report["diagnostics"][0].is_null() && report["summary"]["silenced"] == 2, "{report}");
    let report = Sandbox::with(&[("Pets.scala", mistake)]).check(&[]);
    assert!(is_part_of(&serde_json::from_str(blocks("json")[0]).unwrap(), &report), "{report}");
}
