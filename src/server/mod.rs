//! The language server: reads the client's messages, and checks the open files whenever none is waiting.
//!
//! It works on one thread. A burst of keystrokes costs one check, since an edit only records its text.

mod convert;
mod requests;
mod workspace;

use std::error::Error;
use std::time::Duration;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self as notice, Notification as _};
use lsp_types::request::{self as ask, Request as _};
use lsp_types::{self as lsp, OneOf};
use serde_json::{Value, json};

use self::workspace::Workspace;
use crate::check::{self, Options};
use crate::source::uri;
use crate::workers;

/// Long enough for the reading thread to hand over a message that has already arrived.
const LULL: Duration = Duration::from_millis(1);

pub struct Settings {
    /// Where to look for declarations. The files to check are those that are open.
    pub request: check::Request,
    pub options: Options,
    pub show_unknown: bool,
}

pub enum Ending {
    Orderly,
    /// The client left without asking for a shutdown.
    Abrupt,
}

struct Server {
    connection: Connection,
    workspace: Workspace,
    is_shut_down: bool,
}

/// Serves one client, on standard input and output. Needs a deep stack.
pub fn serve(mut settings: Settings) -> Result<Ending, Box<dyn Error>> {
    let (connection, threads) = Connection::stdio();
    let (id, client) = connection.initialize_start()?;
    let about = json!({"name": "scalacore", "version": env!("CARGO_PKG_VERSION")});
    connection.initialize_finish(id, json!({"capabilities": capabilities(), "serverInfo": about}))?;

    let folders = client["workspaceFolders"].as_array().into_iter().flatten().map(|folder| &folder["uri"]);
    let folders = folders.chain([&client["rootUri"]]).filter_map(Value::as_str).filter_map(uri::to_path);
    if !settings.request.isolated {
        settings.request.workspace = folders.collect();
        settings.request.workspace.sort();
        settings.request.workspace.dedup();
    }
    let mut server = Server { connection, workspace: Workspace::new(settings), is_shut_down: false };
    if client["capabilities"]["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"] == true {
        server.ask_for_file_events();
    }
    server.listen();
    let ending = if server.is_shut_down { Ending::Orderly } else { Ending::Abrupt };
    drop(server.connection);
    threads.join()?;
    Ok(ending)
}

fn capabilities() -> lsp::ServerCapabilities {
    let sync = lsp::TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(lsp::TextDocumentSyncKind::FULL),
        save: Some(true.into()),
        ..Default::default()
    };
    let kinds = Some(vec![lsp::CodeActionKind::QUICKFIX]);
    lsp::ServerCapabilities {
        position_encoding: Some(lsp::PositionEncodingKind::UTF16),
        text_document_sync: Some(sync.into()),
        hover_provider: Some(true.into()),
        document_symbol_provider: Some(OneOf::Left(true)),
        code_action_provider: Some(lsp::CodeActionOptions { code_action_kinds: kinds, ..Default::default() }.into()),
        ..Default::default()
    }
}

impl Server {
    fn listen(&mut self) {
        loop {
            let message = if self.workspace.has_unchecked() && !self.is_shut_down {
                match self.connection.receiver.recv_timeout(LULL) {
                    Err(error) if error.is_timeout() => {
                        self.check_next();
                        continue;
                    }
                    received => received.ok(),
                }
            } else {
                self.connection.receiver.recv().ok()
            };
            match message {
                None => return,
                Some(Message::Notification(notification)) if notification.method == notice::Exit::METHOD => return,
                Some(Message::Notification(notification)) => self.take_note(notification),
                Some(Message::Request(request)) => self.answer(request),
                Some(Message::Response(_)) => {}
            }
        }
    }

    fn check_next(&mut self) {
        match workers::contain(|| self.workspace.check_next()) {
            Ok(Some(diagnostics)) => self.notify::<notice::PublishDiagnostics>(diagnostics),
            Ok(None) => {}
            Err(panic) => self.warn(format!("a bug in scalacore stopped a check: {panic}")),
        }
        for problem in self.workspace.take_new_problems() {
            self.warn(format!("scalacore: {problem}"));
        }
    }

    fn take_note(&mut self, Notification { method, params }: Notification) {
        let taken = match method.as_str() {
            notice::DidOpenTextDocument::METHOD => serde_json::from_value(params)
                .map(|opened: lsp::DidOpenTextDocumentParams| self.workspace.open(opened.text_document)),
            notice::DidChangeTextDocument::METHOD => {
                serde_json::from_value(params).map(|changed| self.workspace.change(changed))
            }
            notice::DidCloseTextDocument::METHOD => {
                serde_json::from_value(params).map(|closed: lsp::DidCloseTextDocumentParams| {
                    let uri = closed.text_document.uri;
                    self.workspace.close(&uri);
                    self.notify::<notice::PublishDiagnostics>(lsp::PublishDiagnosticsParams::new(
                        uri,
                        Vec::new(),
                        None,
                    ));
                })
            }
            // A client that sends no file events still saves, and other files may have changed by then.
            notice::DidSaveTextDocument::METHOD | notice::DidChangeWatchedFiles::METHOD => {
                return self.workspace.forget();
            }
            _ => return,
        };
        if let Err(error) = taken {
            self.warn(format!("scalacore could not read `{method}`: {error}"));
        }
    }

    fn answer(&mut self, Request { id, method, params }: Request) {
        let answer = match method.as_str() {
            _ if self.is_shut_down => Err((ErrorCode::InvalidRequest, "the server is shut down".into())),
            ask::Shutdown::METHOD => {
                self.is_shut_down = true;
                Ok(Value::Null)
            }
            ask::HoverRequest::METHOD => self.handle::<ask::HoverRequest>(params, requests::hover),
            ask::CodeActionRequest::METHOD => self.handle::<ask::CodeActionRequest>(params, requests::code_actions),
            ask::DocumentSymbolRequest::METHOD => self.handle::<ask::DocumentSymbolRequest>(params, requests::outline),
            _ => Err((ErrorCode::MethodNotFound, format!("`{method}` is not supported"))),
        };
        self.send(match answer {
            Ok(result) => Response::new_ok(id, result),
            Err((code, message)) => Response::new_err(id, code as i32, message),
        });
    }

    fn handle<R: ask::Request>(
        &mut self,
        params: Value,
        handler: fn(&mut Workspace, &R::Params) -> R::Result,
    ) -> Result<Value, (ErrorCode, String)> {
        let params = serde_json::from_value(params).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))?;
        let result = workers::contain(|| json!(handler(&mut self.workspace, &params)));
        result.map_err(|panic| (ErrorCode::InternalError, format!("a bug in scalacore: {panic}")))
    }

    fn ask_for_file_events(&self) {
        const WATCHED: [&str; 3] = ["**/*.{scala,sc,java,sbt,mill}", "**/.scalacore/import.json", "**/.bloop/*.json"];
        let method = notice::DidChangeWatchedFiles::METHOD;
        let options = json!({"watchers": WATCHED.map(|pattern| json!({"globPattern": pattern}))});
        let params = json!({"registrations": [{"id": method, "method": method, "registerOptions": options}]});
        self.send(Request::new(0.into(), ask::RegisterCapability::METHOD.into(), params));
    }

    fn warn(&self, message: String) {
        self.notify::<notice::ShowMessage>(lsp::ShowMessageParams { typ: lsp::MessageType::WARNING, message });
    }

    fn notify<N: notice::Notification>(&self, params: N::Params) {
        self.send(Notification::new(N::METHOD.into(), params));
    }

    /// If the client is gone, the next read says so.
    fn send(&self, message: impl Into<Message>) {
        self.connection.sender.send(message.into()).ok();
    }
}
