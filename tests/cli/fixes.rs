//! `check --diff` and `check --fix`.

use crate::{Run, Sandbox};

const MISTAKE: &str =
    "trait Dog // café\nclass Kennel[A <: Dog]\ntrait Store[F[_]]\ntype B = Store[Kennel]\ntype C = Store[Kennel]\n";

fn fixed_text() -> String {
    let sandbox = Sandbox::with(&[("A.scala", MISTAKE)]);
    let run = sandbox.run(&["check", "--fix"]);
    assert!(run.status == 0 && run.stderr.contains("fixed A.scala") && run.stdout.contains("0 fail"), "{run:?}");
    std::fs::read_to_string(sandbox.path("A.scala")).unwrap()
}

#[test]
fn diff_shows_what_fix_would_write_and_writes_nothing() {
    let sandbox = Sandbox::with(&[("A.scala", MISTAKE)]);
    let run = sandbox.run(&["check", "--diff"]);
    assert!(run.status == 1 && run.stdout.starts_with("--- A.scala\n+++ A.scala\n@@"), "{run:?}");
    let after = run.stdout.split_inclusive('\n').skip(3).filter_map(|line| line.strip_prefix([' ', '+']));
    assert!(run.stdout.contains("\n-") && fixed_text().contains(&after.collect::<String>()));
    assert_eq!(std::fs::read_to_string(sandbox.path("A.scala")).unwrap(), MISTAKE);
}

#[test]
fn fix_keeps_the_encoding_and_the_line_ends() {
    let forms: [fn(&str) -> Vec<u8>; 3] = [
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| encoding_rs::WINDOWS_1252.encode(&text.replacen('\n', "\r\n", 2)).0.into_owned(),
    ];
    let (sandbox, fixed) = (Sandbox::new(), fixed_text());
    for save in forms {
        sandbox.write("A.scala", save(MISTAKE));
        assert_eq!(sandbox.run(&["check", "--fix"]).status, 0);
        assert_eq!(std::fs::read(sandbox.path("A.scala")).unwrap(), save(&fixed));
    }
}

#[test]
fn fix_writes_a_missing_member_into_any_form_of_body() {
    let parent = "trait Store[F[_], K] { def get[V <: AnyRef](keys: K*)(using Ordering[K]): F[V] }\n";
    let stub = "def get[V <: AnyRef](keys: Int*)(using Ordering[Int]): List[V] = ???";
    for (before, after) in [
        ("", " { STUB }"),
        (" {}", " { STUB }"),
        (" { val size = 0 }", " { val size = 0; STUB }"),
        (" {\n  val size = 0 // none\n}", " {\n  val size = 0 // none\n  STUB\n}"),
        (":\n  def size: Int =\n    0\n\nclass Next", ":\n  def size: Int =\n    0\n  STUB\n\nclass Next"),
    ] {
        let text = |body: &str| format!("{parent}object Memory extends Store[List, Int]{body}\n");
        let sandbox = Sandbox::with(&[("A.scala", &text(before))]);
        assert_eq!(sandbox.run(&["check", "--fix"]).status, 0, "{before}");
        assert_eq!(std::fs::read_to_string(sandbox.path("A.scala")).unwrap(), text(&after.replace("STUB", stub)));
    }
}

#[cfg(unix)]
#[test]
fn fix_keeps_links_and_permissions_and_respects_them() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let sandbox = Sandbox::with(&[("real/A.scala", MISTAKE)]);
    let (real, link) = (sandbox.path("real/A.scala"), sandbox.path("Link.scala"));
    symlink(&real, &link).unwrap();
    for (mode, status, text) in [(0o444, 2, MISTAKE), (0o750, 0, &fixed_text())] {
        std::fs::set_permissions(&real, PermissionsExt::from_mode(mode)).unwrap();
        assert_eq!(sandbox.run(&["check", "--fix", "Link.scala"]).status, status);
        assert_eq!(std::fs::read_to_string(&real).unwrap(), text);
        assert!(link.is_symlink() && real.metadata().unwrap().permissions().mode() & 0o777 == mode);
    }
    assert_eq!(sandbox.path("real").read_dir().unwrap().count(), 1);
}

#[test]
fn standard_input_has_a_diff_but_cannot_be_fixed() {
    let sandbox = Sandbox::new();
    assert!(Run::of(&mut sandbox.command(&["check", "--diff", "-"]), MISTAKE).stdout.starts_with("--- <stdin>"));
    assert_eq!(Run::of(&mut sandbox.command(&["check", "--fix", "-"]), MISTAKE).status, 2);
}
