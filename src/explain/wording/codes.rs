//! The description of each code. The text is the manual's page, so the two cannot drift apart.

const MANUAL: &str = include_str!("../../../docs/errors.md");

/// Each code with its description, in Markdown, in the manual's order.
pub fn descriptions() -> impl Iterator<Item = (&'static str, &'static str)> {
    MANUAL.split("\n### ").skip(1).filter_map(|section| {
        let (heading, body) = section.split_once('\n')?;
        Some((heading.trim().trim_matches('`'), body.split("\n## ").next()?.trim()))
    })
}

/// Whether a code is the reason of an *unknown*.
pub fn is_of_an_unknown(code: &str) -> bool {
    let section = MANUAL.split("\n## ").find(|section| section.starts_with("Unknowns"));
    section.is_some_and(|section| section.contains(&format!("\n### `{code}`")))
}
