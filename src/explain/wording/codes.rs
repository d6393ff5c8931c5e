//! The description of each code. The text is the manual's page, so the two cannot drift apart.

const MANUAL: &str = include_str!("../../../docs/errors.md");

/// Each code with its description, in Markdown, in the manual's order.
pub fn descriptions() -> impl Iterator<Item = (&'static str, &'static str)> {
    MANUAL.split("\n### ").skip(1).filter_map(|section| {
        let (heading, body) = section.split_once('\n')?;
        Some((heading.trim().trim_matches('`'), body.split("\n## ").next()?.trim()))
    })
}
