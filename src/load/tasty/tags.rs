//! The tags of the trees that declarations are made of, under the format's own names.
//!
//! Most types have two forms. What the source spells out is a *type tree*, tagged `…_TPT`, whose binders are
//! definitions. What the compiler inferred is a *type*, whose binders are counted. Either may contain the other.

/// Where each shape of tree begins. A tag's range tells how to pass over a tree, whatever it means.
pub const FIRST_WITH_NUMBER: u8 = 60;
pub const FIRST_WITH_TREE: u8 = 90;
pub const FIRST_WITH_NUMBER_AND_TREE: u8 = 110;
pub const FIRST_WITH_LENGTH: u8 = 128;

// Trees that are a tag alone: constants, modifiers and marks
pub const UNIT_CONST: u8 = 2;
pub const FALSE_CONST: u8 = 3;
pub const TRUE_CONST: u8 = 4;
pub const NULL_CONST: u8 = 5;
pub const PRIVATE: u8 = 6;
pub const PROTECTED: u8 = 8;
pub const ABSTRACT: u8 = 9;
pub const FINAL: u8 = 10;
pub const SEALED: u8 = 11;
pub const CASE: u8 = 12;
pub const IMPLICIT: u8 = 13;
pub const LAZY: u8 = 14;
pub const OVERRIDE: u8 = 15;
pub const INLINE: u8 = 17;
pub const STATIC: u8 = 18;
pub const OBJECT: u8 = 19;
pub const TRAIT: u8 = 20;
pub const ENUM: u8 = 21;
pub const LOCAL: u8 = 22;
pub const SYNTHETIC: u8 = 23;
pub const ARTIFACT: u8 = 24;
pub const MUTABLE: u8 = 25;
pub const FIELD_ACCESSOR: u8 = 26;
pub const COVARIANT: u8 = 28;
pub const CONTRAVARIANT: u8 = 29;
pub const HAS_DEFAULT: u8 = 31;
pub const STABLE: u8 = 32;
pub const MACRO: u8 = 33;
pub const ERASED: u8 = 34;
pub const OPAQUE: u8 = 35;
pub const EXTENSION: u8 = 36;
pub const GIVEN: u8 = 37;
pub const PARAM_SETTER: u8 = 38;
pub const EXPORTED: u8 = 39;
pub const OPEN: u8 = 40;
pub const TRANSPARENT: u8 = 42;
pub const INFIX: u8 = 43;
pub const INVISIBLE: u8 = 44;
pub const EMPTY_CLAUSE: u8 = 45;
pub const SPLIT_CLAUSE: u8 = 46;
pub const TRACKED: u8 = 47;
pub const INTO: u8 = 49;

// A tag and a number
pub const SHARED_TERM: u8 = 60;
pub const SHARED_TYPE: u8 = 61;
pub const TERM_REF_DIRECT: u8 = 62;
pub const TYPE_REF_DIRECT: u8 = 63;
pub const TERM_REF_PKG: u8 = 64;
pub const TYPE_REF_PKG: u8 = 65;
pub const REC_THIS: u8 = 66;
pub const BYTE_CONST: u8 = 67;
pub const SHORT_CONST: u8 = 68;
pub const CHAR_CONST: u8 = 69;
pub const INT_CONST: u8 = 70;
pub const LONG_CONST: u8 = 71;
pub const FLOAT_CONST: u8 = 72;
pub const DOUBLE_CONST: u8 = 73;
pub const STRING_CONST: u8 = 74;

// A tag and a tree
pub const THIS: u8 = 90;
pub const QUAL_THIS: u8 = 91;
pub const CLASS_CONST: u8 = 92;
pub const BY_NAME_TYPE: u8 = 93;
pub const BY_NAME_TPT: u8 = 94;
pub const NEW: u8 = 95;
pub const PRIVATE_QUALIFIED: u8 = 98;
pub const PROTECTED_QUALIFIED: u8 = 99;
pub const REC_TYPE: u8 = 100;
pub const SINGLETON_TPT: u8 = 101;

// A tag, a number and a tree
pub const IDENT: u8 = 110;
pub const IDENT_TPT: u8 = 111;
pub const SELECT: u8 = 112;
pub const SELECT_TPT: u8 = 113;
pub const TERM_REF_SYMBOL: u8 = 114;
pub const TERM_REF: u8 = 115;
pub const TYPE_REF_SYMBOL: u8 = 116;
pub const TYPE_REF: u8 = 117;
pub const SELF_DEF: u8 = 118;

// A tag, a length and so many bytes
pub const PACKAGE: u8 = 128;
pub const VAL_DEF: u8 = 129;
pub const DEF_DEF: u8 = 130;
pub const TYPE_DEF: u8 = 131;
pub const TYPE_PARAM: u8 = 133;
pub const PARAM: u8 = 134;
pub const APPLY: u8 = 136;
pub const TYPE_APPLY: u8 = 137;
pub const TYPED: u8 = 138;
pub const BLOCK: u8 = 140;
pub const INLINED: u8 = 147;
pub const BIND: u8 = 150;
pub const ANNOTATED_TYPE: u8 = 153;
pub const ANNOTATED_TPT: u8 = 154;
pub const CASE_DEF: u8 = 155;
pub const TEMPLATE: u8 = 156;
pub const SUPER: u8 = 157;
pub const SUPER_TYPE: u8 = 158;
pub const REFINED_TYPE: u8 = 159;
pub const REFINED_TPT: u8 = 160;
pub const APPLIED_TYPE: u8 = 161;
pub const APPLIED_TPT: u8 = 162;
pub const TYPE_BOUNDS: u8 = 163;
pub const TYPE_BOUNDS_TPT: u8 = 164;
pub const AND_TYPE: u8 = 165;
pub const OR_TYPE: u8 = 167;
pub const POLY_TYPE: u8 = 169;
pub const TYPE_LAMBDA_TYPE: u8 = 170;
pub const LAMBDA_TPT: u8 = 171;
pub const PARAM_TYPE: u8 = 172;
pub const ANNOTATION: u8 = 173;
pub const TERM_REF_IN: u8 = 174;
pub const TYPE_REF_IN: u8 = 175;
pub const SELECT_IN: u8 = 176;
pub const METHOD_TYPE: u8 = 180;
pub const MATCH_TYPE: u8 = 190;
pub const MATCH_TPT: u8 = 191;
pub const MATCH_CASE_TYPE: u8 = 192;
pub const FLEXIBLE_TYPE: u8 = 193;

pub fn is_modifier(tag: u8) -> bool {
    matches!(tag, PRIVATE..=INVISIBLE | TRACKED | INTO | PRIVATE_QUALIFIED | PROTECTED_QUALIFIED | ANNOTATION)
}

/// Whether a number, most often a name, follows the length.
pub fn has_number_after_length(tag: u8) -> bool {
    matches!(tag, VAL_DEF..=TYPE_DEF | TYPE_PARAM | PARAM | BIND | REFINED_TYPE | PARAM_TYPE | TERM_REF_IN..=SELECT_IN)
}

pub fn is_member(tag: u8) -> bool {
    matches!(tag, VAL_DEF | DEF_DEF | TYPE_DEF)
}

pub fn is_lambda(tag: u8) -> bool {
    matches!(tag, TYPE_LAMBDA_TYPE | LAMBDA_TPT)
}
