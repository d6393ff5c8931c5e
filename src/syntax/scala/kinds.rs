//! The node kinds of tree-sitter-scala that lowering tells apart.

use std::sync::LazyLock;

use crate::syntax::Flags;
use crate::syntax::flat::{Grammar, Kinds};

pub static GRAMMAR: LazyLock<Grammar<Kind>> = LazyLock::new(|| Grammar::new(tree_sitter_scala::LANGUAGE.into()));

/// The order matters: each group is tested for as a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    // Tokens that announce a type
    Colon,
    LeftBracket,
    DefiningKeyword,
    GivenKeyword,
    // Other tokens
    LeftParen,
    LeftBrace,
    Comma,
    Equals,
    LeftArrow,
    Arrow,
    PureArrow,
    Minus,
    CaseKeyword,
    ValKeyword,
    VarKeyword,
    Yield,
    Using,
    Private,
    Implicit,
    Abstract,
    Final,
    Sealed,
    Open,
    Override,
    Lazy,
    Inline,
    Transparent,
    Opaque,
    Infix,
    Erased,
    Tracked,
    Into,

    // Leaves
    Identifier,
    TypeIdentifier,
    Wildcard,
    NamespaceWildcard,
    Literal,
    Null,
    Unit,
    CaptureSet,
    LineComment,

    // Definitions
    Package,
    PackageObject,
    Import,
    Export,
    Class,
    Trait,
    Object,
    Enum,
    EnumCases,
    Given,
    Extension,
    Val,
    Var,
    Function,
    TypeDefinition,

    // Their parts
    Annotation,
    Modifiers,
    AccessModifier,
    AccessQualifier,
    Identifiers,
    Selectors,
    Renaming,
    EnumCase,
    Extends,
    Derives,
    Body,
    EarlyDefinitions,
    SelfType,
    TypeParameters,
    VariantParameter,
    LowerBound,
    UpperBound,
    ViewBound,
    ContextBound,
    Parameters,
    Parameter,

    // Types
    StableType,
    StableIdentifier,
    SingletonType,
    LiteralType,
    GenericType,
    TypeArguments,
    NamedTypeArgument,
    ProjectedType,
    TupleType,
    NamedTupleType,
    AnnotatedType,
    AppliedConstructor,
    CompoundType,
    StructuralType,
    CapturingType,
    InfixType,
    FunctionType,
    ParameterTypes,
    TypeLambda,
    MatchType,
    TypeCase,
    ExistentialType,
    ByNameType,
    RepeatedType,

    // Expressions
    Block,
    Parenthesized,
    Tuple,
    Lambda,
    Bindings,
    Selection,
    TypeApplication,
    Call,
    Arguments,
    Splat,
    InfixOperation,
    PrefixOperation,
    PostfixOperation,
    MethodValue,
    Assignment,
    New,
    Ascription,
    Macro,
    Quote,
    Splice,
    Interpolated,
    Interpolation,
    Xml,
    If,
    Match,
    Try,
    Catch,
    Finally,
    While,
    DoWhile,
    Return,
    Throw,
    For,
    Enumerators,
    Enumerator,
    Cases,
    Case,
    Guard,

    // Patterns
    TypedPattern,
    GivenPattern,
    ExtractorPattern,
    InfixPattern,
    CapturePattern,
    NamedPattern,
    TuplePattern,
    AlternativePattern,
    RepeatedPattern,
    XmlPattern,

    /// A node that only holds others
    Other,
    Error,
}

impl Kinds for Kind {
    const ERROR: Self = Self::Error;
    const LINE_COMMENT: Self = Self::LineComment;

    fn of(name: &str, named: bool) -> Option<Self> {
        if named { Self::of_rule(name) } else { Self::of_token(name) }
    }

    fn is_token(self) -> bool {
        self < Self::Identifier
    }

    fn is_leaf(self) -> bool {
        self < Self::Package
    }

    fn is_definition(self) -> bool {
        (Self::Package..=Self::TypeDefinition).contains(&self)
    }

    fn is_positional(self) -> bool {
        use Kind::*;
        matches!(
            self,
            GenericType
                | TypeArguments
                | TupleType
                | ParameterTypes
                | Parameters
                | Arguments
                | Call
                | Selection
                | InfixOperation
                | If
        )
    }

    fn announces_type(self) -> bool {
        self <= Self::GivenKeyword
    }
}

impl Kind {
    /// What a keyword before a definition says of it.
    pub fn flags(self) -> Flags {
        match self {
            Self::GivenKeyword => Flags::GIVEN | Flags::IMPLICIT,
            Self::CaseKeyword => Flags::CASE,
            Self::Implicit => Flags::IMPLICIT,
            Self::Abstract => Flags::ABSTRACT,
            Self::Final => Flags::FINAL,
            Self::Sealed => Flags::SEALED,
            Self::Open => Flags::OPEN,
            Self::Override => Flags::OVERRIDE,
            Self::Lazy => Flags::LAZY,
            Self::Inline => Flags::INLINE,
            Self::Transparent => Flags::TRANSPARENT,
            Self::Opaque => Flags::OPAQUE,
            Self::Infix => Flags::INFIX,
            Self::Erased => Flags::ERASED,
            Self::Tracked => Flags::TRACKED,
            Self::Into => Flags::INTO,
            _ => Flags::empty(),
        }
    }

    fn of_token(name: &str) -> Option<Self> {
        Some(match name {
            ":" => Self::Colon,
            "[" | "$[" => Self::LeftBracket,
            "class" | "trait" | "object" | "enum" | "type" | "new" | "extension" => Self::DefiningKeyword,
            "given" => Self::GivenKeyword,
            "(" => Self::LeftParen,
            "{" => Self::LeftBrace,
            "," => Self::Comma,
            "=" => Self::Equals,
            "<-" | "←" => Self::LeftArrow,
            "=>" | "?=>" | "=>>" => Self::Arrow,
            "->" | "?->" => Self::PureArrow,
            "-" => Self::Minus,
            "case" => Self::CaseKeyword,
            "val" => Self::ValKeyword,
            "var" => Self::VarKeyword,
            "yield" => Self::Yield,
            "using" => Self::Using,
            "implicit" => Self::Implicit,
            "final" => Self::Final,
            "sealed" => Self::Sealed,
            "lazy" => Self::Lazy,
            "abstract" => Self::Abstract,
            "override" => Self::Override,
            "private" => Self::Private,
            _ => return None,
        })
    }

    fn of_rule(name: &str) -> Option<Self> {
        Some(match name {
            "block_comment" | "end_marker" | "uses_clause" | "capture_variable" | "escape_sequence"
            | "update_modifier" | "consume_modifier" => return None,
            "open_modifier" => Self::Open,
            "transparent_modifier" => Self::Transparent,
            "infix_modifier" => Self::Infix,
            "erased_modifier" => Self::Erased,
            "tracked_modifier" => Self::Tracked,
            "into_modifier" => Self::Into,
            "inline_modifier" => Self::Inline,
            "opaque_modifier" => Self::Opaque,

            "identifier" | "operator_identifier" => Self::Identifier,
            "type_identifier" => Self::TypeIdentifier,
            "wildcard" => Self::Wildcard,
            "namespace_wildcard" => Self::NamespaceWildcard,
            "integer_literal" | "floating_point_literal" | "boolean_literal" | "character_literal" | "string" => {
                Self::Literal
            }
            "null_literal" => Self::Null,
            "unit" => Self::Unit,
            "capture_set" => Self::CaptureSet,
            "comment" => Self::LineComment,

            "package_clause" => Self::Package,
            "package_object" => Self::PackageObject,
            "import_declaration" => Self::Import,
            "export_declaration" => Self::Export,
            "class_definition" => Self::Class,
            "trait_definition" => Self::Trait,
            "object_definition" => Self::Object,
            "enum_definition" => Self::Enum,
            "enum_case_definitions" => Self::EnumCases,
            "given_definition" => Self::Given,
            "extension_definition" => Self::Extension,
            "val_definition" | "val_declaration" => Self::Val,
            "var_definition" | "var_declaration" => Self::Var,
            "function_definition" | "function_declaration" => Self::Function,
            "type_definition" => Self::TypeDefinition,

            "annotation" => Self::Annotation,
            "modifiers" => Self::Modifiers,
            "access_modifier" => Self::AccessModifier,
            "access_qualifier" => Self::AccessQualifier,
            "identifiers" | "package_identifier" => Self::Identifiers,
            "namespace_selectors" => Self::Selectors,
            "arrow_renamed_identifier" | "as_renamed_identifier" => Self::Renaming,
            "simple_enum_case" | "full_enum_case" => Self::EnumCase,
            "extends_clause" => Self::Extends,
            "derives_clause" => Self::Derives,
            "template_body" | "with_template_body" | "enum_body" | "refinement" => Self::Body,
            "early_defs" => Self::EarlyDefinitions,
            "self_type" => Self::SelfType,
            "type_parameters" => Self::TypeParameters,
            "covariant_type_parameter" | "contravariant_type_parameter" => Self::VariantParameter,
            "lower_bound" => Self::LowerBound,
            "upper_bound" => Self::UpperBound,
            "view_bound" => Self::ViewBound,
            "context_bound" => Self::ContextBound,
            "parameters" | "class_parameters" | "given_conditional" => Self::Parameters,
            "parameter" | "class_parameter" | "binding" | "name_and_type" => Self::Parameter,

            "stable_type_identifier" => Self::StableType,
            "stable_identifier" => Self::StableIdentifier,
            "singleton_type" => Self::SingletonType,
            "literal_type" => Self::LiteralType,
            "generic_type" => Self::GenericType,
            "type_arguments" => Self::TypeArguments,
            "named_type_argument" => Self::NamedTypeArgument,
            "projected_type" => Self::ProjectedType,
            "tuple_type" => Self::TupleType,
            "named_tuple_type" => Self::NamedTupleType,
            "annotated_type" => Self::AnnotatedType,
            "applied_constructor_type" => Self::AppliedConstructor,
            "compound_type" => Self::CompoundType,
            "structural_type" => Self::StructuralType,
            "capturing_type" => Self::CapturingType,
            "infix_type" => Self::InfixType,
            "function_type" => Self::FunctionType,
            "parameter_types" => Self::ParameterTypes,
            "type_lambda" => Self::TypeLambda,
            "match_type" => Self::MatchType,
            "type_case_clause" => Self::TypeCase,
            "existential_type" => Self::ExistentialType,
            "lazy_parameter_type" => Self::ByNameType,
            "repeated_parameter_type" => Self::RepeatedType,

            "block" | "indented_block" => Self::Block,
            "parenthesized_expression" => Self::Parenthesized,
            "tuple_expression" => Self::Tuple,
            "lambda_expression" | "colon_argument" => Self::Lambda,
            "bindings" => Self::Bindings,
            "field_expression" => Self::Selection,
            "generic_function" => Self::TypeApplication,
            "call_expression" => Self::Call,
            "arguments" => Self::Arguments,
            "vararg" => Self::Splat,
            "infix_expression" => Self::InfixOperation,
            "prefix_expression" => Self::PrefixOperation,
            "postfix_expression" => Self::PostfixOperation,
            "method_value" => Self::MethodValue,
            "assignment_expression" => Self::Assignment,
            "instance_expression" => Self::New,
            "ascription_expression" => Self::Ascription,
            "macro_body" => Self::Macro,
            "quote_expression" => Self::Quote,
            "splice_expression" => Self::Splice,
            "interpolated_string_expression" => Self::Interpolated,
            "interpolation" => Self::Interpolation,
            "xml_expression" => Self::Xml,
            "if_expression" => Self::If,
            "match_expression" => Self::Match,
            "try_expression" => Self::Try,
            "catch_clause" => Self::Catch,
            "finally_clause" => Self::Finally,
            "while_expression" => Self::While,
            "do_while_expression" => Self::DoWhile,
            "return_expression" => Self::Return,
            "throw_expression" => Self::Throw,
            "for_expression" => Self::For,
            "enumerators" => Self::Enumerators,
            "enumerator" => Self::Enumerator,
            "case_block" | "indented_cases" => Self::Cases,
            "case_clause" => Self::Case,
            "guard" => Self::Guard,

            "typed_pattern" => Self::TypedPattern,
            "given_pattern" => Self::GivenPattern,
            "case_class_pattern" => Self::ExtractorPattern,
            "infix_pattern" => Self::InfixPattern,
            "capture_pattern" => Self::CapturePattern,
            "named_pattern" => Self::NamedPattern,
            "tuple_pattern" | "named_tuple_pattern" => Self::TuplePattern,
            "alternative_pattern" => Self::AlternativePattern,
            "repeat_pattern" => Self::RepeatedPattern,
            "xml_pattern" => Self::XmlPattern,
            _ => Self::Other,
        })
    }
}
