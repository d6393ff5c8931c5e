//! Adds comments and spacing to a generated statement, without changing what it means to scalac.

use fastrand::Rng;

/// What a reader of the text could take for code. `NAME` stands for a word of the statement.
const CODE: [&str; 9] = [
    "other.NAME = NAME",
    "private[this] type NAME = Nothing",
    "import NAME.*",
    "} class NAME[+A] extends NAME {",
    "summon[Any <:< NAME]",
    "x match { case _: NAME[t] =>",
    "given Conversion[Any, NAME] = ???",
    "@uncheckedVariance \"NAME",
    "package NAME; ')]",
];

pub fn add(statement: &str, random: &mut Rng) -> String {
    statement.lines().map(|line| noisy_line(line, random)).collect::<Vec<_>>().join("\n")
}

fn noisy_line(line: &str, random: &mut Rng) -> String {
    let words: Vec<_> = line.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let code = |random: &mut Rng| random.choice(CODE).unwrap().replace("NAME", random.choice(&words).unwrap());
    let mut noisy = match random.usize(..4) {
        0 => format!("\n// {}\n", code(random)),
        1 => format!("/** {}\n{}\n  /* {} */\n*/\n", code(random), line, code(random)),
        _ => String::new(),
    };
    let (mut depth, mut previous) = (0, None);
    for character in line.chars() {
        // No token goes on past one of these, and none but an operator has a `#`, which stands alone here.
        let is_delimiter = |character| " ()[]{},;.#".contains(character);
        if previous.is_some_and(|previous| is_delimiter(previous) || is_delimiter(character)) {
            match random.usize(..20) {
                0 | 1 => noisy.push_str("  "),
                2 => noisy.push_str(&format!(" /* {} */ ", code(random))),
                // Elsewhere, the end of a line could end the statement.
                3..8 if depth > 0 && previous == Some(',') => noisy.push_str(&format!(" // {}\n    ", code(random))),
                _ => {}
            }
        }
        depth += i32::from("([".contains(character)) - i32::from(")]".contains(character));
        previous = Some(character);
        noisy.push(character);
    }
    if random.bool() { format!("{noisy} // {}", code(random)) } else { noisy }
}
