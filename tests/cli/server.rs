//! `scalacore server`, spoken to over its real protocol.

use std::io::BufReader;
use std::process::{Child, ChildStdout};

use lsp_server::{ErrorCode, Message, Notification, Request, ResponseError};
use serde_json::{Value, json};

use crate::Sandbox;
use crate::compiled::fixture;
use crate::projects::jar;

const PETS: &str = "trait Dog\ntrait Cat\nclass Kennel[A <: Dog]\n";

struct Client {
    sandbox: Sandbox,
    child: Child,
    output: BufReader<ChildStdout>,
    version: i32,
}

impl Client {
    fn start(files: &[(&str, &str)]) -> Self {
        Self::start_with(files, &[])
    }

    fn start_with(files: &[(&str, &str)], flags: &[&str]) -> Self {
        let sandbox = Sandbox::with(files);
        let mut child = sandbox.command(&[&["server"], flags].concat()).spawn().unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        let mut client = Self { sandbox, child, output, version: 0 };
        let answer = client.ask("initialize", json!({"capabilities": {}, "rootUri": client.uri("project")})).unwrap();
        assert_eq!(answer["capabilities"]["positionEncoding"], "utf-16");
        client.tell("initialized", json!({}));
        client
    }

    fn uri(&self, name: &str) -> String {
        format!("file://{}", self.sandbox.path(name).display()).replace(' ', "%20")
    }

    fn send(&mut self, message: impl Into<Message>) {
        message.into().write(self.child.stdin.as_mut().unwrap()).unwrap();
    }

    fn tell(&mut self, method: &str, params: Value) {
        self.send(Notification::new(method.into(), params));
    }

    fn ask(&mut self, method: &str, params: Value) -> Result<Value, ResponseError> {
        self.send(Request::new(1.into(), method.into(), params));
        loop {
            if let Message::Response(response) = Message::read(&mut self.output).unwrap().unwrap() {
                return response.response_result;
            }
        }
    }

    fn ask_about(&mut self, name: &str, method: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({"uri": self.uri(name)});
        self.ask(&format!("textDocument/{method}"), params).unwrap()
    }

    /// The file and the diagnostics of the next publication.
    fn published(&mut self) -> (String, Value) {
        match Message::read(&mut self.output).unwrap().unwrap() {
            Message::Notification(Notification { method, params }) if method.ends_with("publishDiagnostics") => {
                (params["uri"].as_str().unwrap().into(), params["diagnostics"].clone())
            }
            other => panic!("unexpected {other:?}"),
        }
    }

    fn open(&mut self, name: &str, text: &str) -> Value {
        let document = json!({"uri": self.uri(name), "languageId": "scala", "version": 0, "text": text});
        self.tell("textDocument/didOpen", json!({"textDocument": document}));
        self.published_for(name)
    }

    fn change(&mut self, name: &str, change: Value) -> Value {
        self.version += 1;
        let document = json!({"uri": self.uri(name), "version": self.version});
        self.tell("textDocument/didChange", json!({"textDocument": document, "contentChanges": [change]}));
        self.published_for(name)
    }

    fn published_for(&mut self, name: &str) -> Value {
        let (uri, diagnostics) = self.published();
        assert_eq!(uri, self.uri(name));
        diagnostics
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

fn range(line: u32, start: u32, end: u32) -> Value {
    json!({"start": {"line": line, "character": start}, "end": {"line": line, "character": end}})
}

#[test]
fn an_unsaved_buffer_is_checked_at_utf16_positions() {
    let mut client = Client::start(&[("my code/Pets.scala", PETS), ("my code/Home.scala", "")]);
    let errors = client.open("my code/Home.scala", "\r\n/* 🐕 */ type T = Kennel[Cat]\r\n");
    assert_eq!((&errors[0]["code"], &errors[0]["range"]), (&json!("bound-violation"), &range(1, 25, 28)));
    assert_eq!(errors[0]["relatedInformation"][0]["location"]["uri"], client.uri("my code/Pets.scala"));
    assert_eq!(client.change("my code/Home.scala", json!({"range": range(1, 25, 28), "text": "Dog"})), json!([]));
}

#[test]
fn an_edit_is_answered_first_and_then_reaches_the_other_open_files() {
    let mut client = Client::start(&[]);
    client.open("Pets.scala", PETS);
    assert_eq!(client.open("Home.scala", "type T = Kennel[Cat]")[0]["severity"], 1);
    client.published_for("Pets.scala");
    client.change("Pets.scala", json!({"text": PETS.replace(" <: Dog", "")}));
    assert_eq!(client.published_for("Home.scala"), json!([]));
}

#[test]
fn other_modules_of_the_workspace_are_seen_and_read_again_on_an_event() {
    let (pets, home) = ("project/pets/src/main/scala/Pets.scala", "project/app/src/main/scala/Home.scala");
    let mut client = Client::start(&[(pets, &format!("package pets\n{PETS}")), (home, "")]);
    assert_eq!(client.open(home, "import pets.*\ntype T = Kennel[Cat]")[0]["code"], "bound-violation");
    client.sandbox.write(pets, "package pets\ntrait Cat\nclass Kennel[A]");
    client.tell("workspace/didChangeWatchedFiles", json!({"changes": [{"uri": client.uri(pets), "type": 2}]}));
    assert_eq!(client.published_for(home), json!([]));
}

#[test]
fn a_code_action_mends_the_error() {
    let mut client = Client::start(&[]);
    let errors = client.open("A.scala", &format!("{PETS}trait Store[F[_]]\ntype B = Store[Kennel]\n"));
    let mut actions =
        |range| client.ask_about("A.scala", "codeAction", json!({"range": range, "context": {"diagnostics": []}}));
    assert_eq!(actions(range(0, 0, 0)), json!([]));
    let action = actions(errors[0]["range"].clone())[0].clone();
    assert_eq!((&action["kind"], &action["diagnostics"]), (&json!("quickfix"), &errors));
    let edits = action["edit"]["changes"][client.uri("A.scala")].as_array().unwrap();
    let apply = |edit: &Value| client.change("A.scala", json!({"range": edit["range"], "text": edit["newText"]}));
    assert_eq!(edits.iter().rev().map(apply).collect::<Vec<_>>().pop(), Some(json!([])));
}

#[test]
fn hover_shows_the_bounds() {
    let mut client = Client::start(&[]);
    client.open("A.scala", &format!("{PETS}/* 🐕 */ type T = Kennel[Dog]"));
    let hover = client.ask_about("A.scala", "hover", json!({"position": {"line": 3, "character": 19}}));
    assert!(hover["contents"]["value"].as_str().unwrap().contains("<: Dog"), "{hover}");
    assert_eq!(hover["range"], range(3, 18, 24));
}

#[test]
fn hover_shows_a_compiled_signature_or_else_the_source_beside_the_jar() {
    let mut client = Client::start_with(&[], &["--class-path", "zoo.jar"]);
    client.sandbox.write("zoo.jar", std::fs::read(fixture("scala-3.3.jar")).unwrap());
    let hover = |client: &mut Client| {
        client.open("A.scala", "type T[F[_]] = zoo.Functor[F]");
        let hover = client.ask_about("A.scala", "hover", json!({"position": {"line": 0, "character": 21}}));
        hover["contents"]["value"].as_str().unwrap().to_owned()
    };
    let signature = hover(&mut client);
    assert!(signature.contains("zoo.jar!/zoo/Functor.tasty\n    trait Functor[F[_]]"), "{signature}");

    client.sandbox.write("zoo-sources.jar", jar(&[("Zoo.scala", "package zoo\ntrait Functor[F[_]] // as written")]));
    let source = hover(&mut client);
    assert!(source.ends_with("zoo-sources.jar!/Zoo.scala\n    trait Functor[F[_]] // as written"), "{source}");
}

#[test]
fn what_cannot_be_read_on_the_class_path_is_told_once() {
    let mut client =
        Client::start_with(&[("classes/zoo/Cage.tasty", "")], &["--class-path=absent.jar", "--class-path=classes"]);
    let warning = |client: &mut Client| match Message::read(&mut client.output).unwrap().unwrap() {
        Message::Notification(Notification { params, .. }) => params["message"].to_string(),
        other => panic!("unexpected {other:?}"),
    };
    client.open("A.scala", "class A");
    assert!(warning(&mut client).contains("absent.jar"));
    client.change("A.scala", json!({"text": "type T = zoo.Cage[Int]"}));
    assert!(warning(&mut client).contains("Cage.tasty"));
    // A further warning would come before these diagnostics.
    client.open("A.scala", "type T = zoo.Cage[Int]");
    client.change("A.scala", json!({"text": "class A"}));
}

#[test]
fn the_outline_nests() {
    let mut client = Client::start(&[]);
    client.open("A.scala", "object Zoo:\n  trait /* 🐕 */ Dog:\n    type Food\n");
    let outline = client.ask_about("A.scala", "documentSymbol", json!({}));
    let dog = &outline[0]["children"][0];
    assert_eq!([&outline[0]["name"], &dog["name"], &dog["children"][0]["name"]], ["Zoo", "Dog", "Food"]);
    assert_eq!(dog["selectionRange"], range(1, 17, 20));
}

#[test]
fn a_text_past_the_limits_is_a_warning_until_it_is_mended() {
    let mut client = Client::start(&[]);
    let deep = format!("type T = {}", "List[".repeat(100_000));
    assert_eq!(client.open("A.scala", &deep)[0]["code"], "not-checked");
    assert_eq!(client.change("A.scala", json!({"text": "class A"})), json!([]));
    assert_eq!(client.change("A.scala", json!({"text": deep}))[0]["severity"], 2);
    client.tell("textDocument/didClose", json!({"textDocument": {"uri": client.uri("A.scala")}}));
    assert_eq!(client.published_for("A.scala"), json!([]));
}

#[test]
fn bad_requests_get_errors_and_the_server_ends_in_order() {
    let mut client = Client::start(&[]);
    assert_eq!(client.ask("textDocument/rename", json!({})).unwrap_err().code, ErrorCode::MethodNotFound as i32);
    assert_eq!(client.ask("textDocument/hover", json!({})).unwrap_err().code, ErrorCode::InvalidParams as i32);
    assert_eq!(client.ask_about("Unopened.scala", "documentSymbol", json!({})), Value::Null);
    client.ask("shutdown", Value::Null).unwrap();
    client.tell("exit", Value::Null);
    assert_eq!(client.child.wait().unwrap().code(), Some(0));
}

#[test]
fn the_server_ends_when_its_client_vanishes() {
    let mut client = Client::start(&[]);
    drop(client.child.stdin.take());
    assert_eq!(client.child.wait().unwrap().code(), Some(1));
}
