//! The declarations of a Java file, as a concrete tree. Bodies and annotations are left out.

use std::sync::LazyLock;

use super::Refusal;
pub use super::flat::Field;
use super::flat::{self, Flat, Grammar, Kinds};

pub type Node<'a> = flat::Node<'a, Kind>;

pub fn parse(text: &str) -> Result<Flat<Kind>, Refusal> {
    GRAMMAR.parse(text)
}

static GRAMMAR: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_java::LANGUAGE.into()));

/// The order matters: each group is tested for as a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    // Tokens
    Public,
    Protected,
    Private,
    Static,
    Abstract,
    Final,
    Super,
    Asterisk,
    LeftBracket,

    // Leaves
    Identifier,
    Primitive,
    Block,
    LineComment,

    // Definitions
    Package,
    Import,
    Class,
    Interface,
    AnnotationInterface,
    Enum,
    Record,
    Method,
    Field,
    EnumConstant,

    Program,
    Modifiers,
    Declarator,
    Parents,
    Body,
    TypeParameters,
    TypeParameter,
    Bound,
    Parameters,
    Parameter,
    RepeatedParameter,
    Qualified,
    GenericType,
    TypeArguments,
    Wildcard,
    ArrayType,
    Dimensions,
    AnnotatedType,
    Error,
}

impl Kinds for Kind {
    const ERROR: Self = Self::Error;
    const LINE_COMMENT: Self = Self::LineComment;

    fn of(name: &str, _named: bool) -> Option<Self> {
        Some(match name {
            "public" => Self::Public,
            "protected" => Self::Protected,
            "private" => Self::Private,
            "static" => Self::Static,
            "abstract" => Self::Abstract,
            "final" => Self::Final,
            "super" => Self::Super,
            "asterisk" => Self::Asterisk,
            "[" => Self::LeftBracket,
            "identifier" | "type_identifier" => Self::Identifier,
            "integral_type" | "floating_point_type" | "boolean_type" | "void_type" => Self::Primitive,
            "block" => Self::Block,
            "line_comment" => Self::LineComment,
            "package_declaration" => Self::Package,
            "import_declaration" => Self::Import,
            "class_declaration" => Self::Class,
            "interface_declaration" => Self::Interface,
            "annotation_type_declaration" => Self::AnnotationInterface,
            "enum_declaration" => Self::Enum,
            "record_declaration" => Self::Record,
            "method_declaration" => Self::Method,
            "field_declaration" | "constant_declaration" => Self::Field,
            "enum_constant" => Self::EnumConstant,
            "program" => Self::Program,
            "modifiers" => Self::Modifiers,
            "variable_declarator" => Self::Declarator,
            "superclass" | "super_interfaces" | "extends_interfaces" | "type_list" => Self::Parents,
            "class_body" | "interface_body" | "annotation_type_body" | "enum_body" | "enum_body_declarations" => {
                Self::Body
            }
            "type_parameters" => Self::TypeParameters,
            "type_parameter" => Self::TypeParameter,
            "type_bound" => Self::Bound,
            "formal_parameters" => Self::Parameters,
            "formal_parameter" => Self::Parameter,
            "spread_parameter" => Self::RepeatedParameter,
            "scoped_identifier" | "scoped_type_identifier" => Self::Qualified,
            "generic_type" => Self::GenericType,
            "type_arguments" => Self::TypeArguments,
            "wildcard" => Self::Wildcard,
            "array_type" => Self::ArrayType,
            "dimensions" => Self::Dimensions,
            "annotated_type" => Self::AnnotatedType,
            _ => return None,
        })
    }

    fn is_token(self) -> bool {
        self < Self::Identifier
    }

    fn is_leaf(self) -> bool {
        self < Self::Package
    }

    fn is_definition(self) -> bool {
        (Self::Package..=Self::EnumConstant).contains(&self)
    }

    fn announces_type(self) -> bool {
        false
    }
}
