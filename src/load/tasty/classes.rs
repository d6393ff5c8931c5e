//! Classes and objects, and which of their members source would have. Undoes the compiler's desugaring of both.

use rustc_hash::FxHashMap;

use super::definitions::{Construction, Definition, Key, Param, Params, Template};
use super::names::NameRef;
use super::reader::{Binding, Place, Reader};
use super::signatures::clause_kind;
use super::tags::*;
use super::trees::Tree;
use super::{Error, Result};
use crate::load::sugar;
use crate::source::Span;
use crate::symbols::{
    Access, ClassForm, ClauseId, DefId, Flags, Modifiers, Root, ScopeKind, Table, TermForm, Type, TypeKind,
};

impl<'a> Reader<'a> {
    /// The definitions among the statements of a package, a class or a refinement.
    pub fn members(&mut self, place: Place, statements: &[Tree<'a>]) -> Result<()> {
        let place = place.deeper()?;
        // An object is a value followed by its class, and only the value says whether it is implicit.
        let mut object_flags = Flags::empty();
        for &tree in statements.iter().filter(|tree| is_member(tree.tag)) {
            let member = Definition::read(tree)?;
            let marks = &member.marks;
            match tree.tag {
                TYPE_DEF if member.info.tag == TEMPLATE => {
                    self.class(place, &member, std::mem::take(&mut object_flags))?;
                }
                TYPE_DEF => self.type_member(place, &member)?,
                VAL_DEF if marks.has(OBJECT) => object_flags = marks.modifiers().flags,
                VAL_DEF if marks.has(ENUM) && marks.has(CASE) => self.enum_value(place, &member)?,
                _ if self.is_hidden(&member)? => {}
                _ => self.term_member(place, &member)?,
            }
        }
        Ok(())
    }

    /// Whether neither a program nor a signature can name a term.
    fn is_hidden(&self, term: &Definition) -> Result<bool> {
        let marks = &term.marks;
        let name = self.names.text(term.tree.name())?;
        let can_be_in_path = term.tree.tag == VAL_DEF && !marks.has(MUTABLE) && !marks.has(SYNTHETIC);
        let is_setter = marks.has(PARAM_SETTER) || marks.has(FIELD_ACCESSOR) && name.ends_with("_=");
        Ok(marks.has(PRIVATE) && !can_be_in_path
            || marks.has(INVISIBLE)
            || marks.has(ARTIFACT)
            || is_setter
            || self.names.is_auxiliary(term.tree.name())
            || matches!(name.as_str(), "$init$" | "<clinit>")
            || name.ends_with("$extension"))
    }

    /// A companion that is made only to hold such methods is left out with them.
    fn are_hidden(&self, statements: &[Tree<'a>]) -> Result<bool> {
        for &tree in statements.iter().filter(|tree| is_member(tree.tag)) {
            if tree.tag != DEF_DEF || !self.is_hidden(&Definition::read(tree)?)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn class(&mut self, outer: Place, class: &Definition<'a>, object_flags: Flags) -> Result<()> {
        let template = Template::read(class.info)?;
        let header = self.header(class.tree.name(), self.modifiers(&class.marks).with(object_flags))?;
        let form = match (class.marks.has(OBJECT), class.marks.has(TRAIT)) {
            (true, _) if sugar::holds_top_level(&header.name.name) => return self.members(outer, &template.statements),
            (true, _) if class.marks.has(SYNTHETIC) && self.are_hidden(&template.statements)? => return Ok(()),
            (true, _) => ClassForm::Object,
            (false, true) => ClassForm::Trait,
            (false, false) => ClassForm::Class,
        };
        let open = self.builder.add_class(outer.scope, header, form);
        self.bind(Key::of(class.tree), Binding::This(open.def));
        let place = outer.deeper()?.within(open.signature);
        self.class_header(place, open.def, &template)?;
        if let Some(self_def) = template.self_def.filter(|_| form != ClassForm::Object) {
            self.self_def(place, open.def, class, self_def)?;
        }
        self.members(place.within(open.body), &template.statements)
    }

    fn class_header(&mut self, place: Place, class: DefId, template: &Template<'a>) -> Result<()> {
        if !template.type_params.list.is_empty() {
            self.builder.class(class).type_params = Some(self.type_clause(place, &template.type_params, &[])?);
        }
        if let Some(constructor) = &template.constructor {
            let clauses = self.constructor_clauses(class, &constructor.clauses);
            // Only a class needs the `()` that the compiler gives to every constructor.
            if self.builder.class(class).form == ClassForm::Class || !template.fields.list.is_empty() {
                let fields = template.fields.list.iter().map(|field| (field.name, field)).collect();
                for params in clauses {
                    let clause = self.field_clause(place, class, params, &fields)?;
                    self.builder.class(class).constructor.push(clause);
                }
            }
        }
        let parents = template.parents.iter().map(|&parent| self.parent(place, parent)).collect::<Result<_>>()?;
        self.builder.class(class).parents = sugar::parents(parents);
        Ok(())
    }

    /// The value clauses of a constructor. It has copies of the class's type parameters, which become those.
    pub fn constructor_clauses<'c>(&mut self, class: DefId, clauses: &'c [Params<'a>]) -> &'c [Params<'a>] {
        let Some(own) = self.builder.class(class).type_params else { return clauses };
        let Some((copies, rest)) = clauses.split_first().filter(|(first, _)| first.are_types) else { return clauses };
        for (index, copy) in copies.list.iter().enumerate() {
            if let Some(&param) = self.builder.table[own].params.get(index) {
                self.bind(copy.key, Binding::Local(param));
            }
        }
        rest
    }

    /// A parameter gives its type and its default, and the field of its name gives the rest.
    fn field_clause(
        &mut self,
        place: Place,
        class: DefId,
        params: &Params<'a>,
        fields: &FxHashMap<NameRef, &Param<'a>>,
    ) -> Result<ClauseId> {
        if params.are_types {
            return Err(Error::Corrupt("a constructor has type parameters that its class lacks"));
        }
        let clause = self.builder.add_clause(clause_kind(params), Span::default());
        for param in &params.list {
            let field = fields.get(&param.name).map(|field| &field.marks);
            let no_field = Modifiers { access: Access::ObjectPrivate, flags: Flags::empty() };
            let header = self.header(param.name, field.map_or(no_field, |field| field.modifiers()))?;
            let form = if field.is_some_and(|field| field.has(MUTABLE)) { TermForm::Var } else { TermForm::Val };
            let def = self.builder.add_value_param(place.scope, clause, header, form);
            self.bind(param.key, Binding::Field { class, param: def });
            self.annotate(place, def, field.unwrap_or(&param.marks))?;
            self.complete_value(place, def, param)?;
        }
        Ok(clause)
    }

    fn parent(&mut self, place: Place, tree: Tree<'a>) -> Result<Type> {
        let Construction { class, declarer, type_args } = Construction::read(tree)?;
        let written = self.ty(place, class)?;
        if type_args.is_empty()
            || !matches!(written.kind, TypeKind::Name(_) | TypeKind::Project(..) | TypeKind::Lambda(..))
        {
            return Ok(written);
        }
        // The arguments are the declarer's, and what is written may be an alias with other parameters. Only what is
        // written has the right prefix for an inner class, though.
        let head = match declarer.map(|declarer| self.ty(place, declarer)).transpose()? {
            Some(declarer) if sugar::is_static(&declarer) => declarer,
            Some(declarer) if sugar::last_name(&declarer) != sugar::last_name(&written) => return Ok(written),
            _ => written,
        };
        Ok(sugar::apply(head, self.types(place, &type_args)?))
    }

    fn self_def(&mut self, place: Place, def: DefId, class: &Definition<'a>, self_def: Tree<'a>) -> Result<()> {
        let name = self.names.text(self_def.name())?;
        self.builder.class(def).self_name = (name != "_").then(|| name.clone());
        let mut declared = self_def.first()?;
        // The compiler reveals a class's opaque aliases to it by refining its self type.
        while class.marks.has(OPAQUE) && matches!(declared.tag, REFINED_TYPE | REC_TYPE) {
            declared = declared.first()?;
        }
        // A bare `self =>` has the class itself for its type.
        let head = declared.head()?;
        let is_own = head.tag == TYPE_REF_SYMBOL && head.target_address() == class.tree.address();
        let ty = self.ty(place, declared)?;
        if !(is_own && has_params_of(&self.builder.table, def, &ty)) {
            self.builder.class(def).self_type = Some(Box::new(ty));
        }
        Ok(())
    }

    /// A case with no parameters is compiled to a value, whose type is the intersection of its parents.
    fn enum_value(&mut self, place: Place, value: &Definition<'a>) -> Result<()> {
        let mut header = self.header(value.tree.name(), value.marks.modifiers())?;
        header.modifiers.flags -= Flags::FINAL;
        let open = self.builder.add_class(place.scope, header, ClassForm::Object);
        let ty = self.ty(place.within(open.signature), value.info)?;
        self.builder.class(open.def).parents = sugar::conjuncts(ty);
        Ok(())
    }

    /// The class whose body is read at a place.
    pub fn class_at(&self, place: Place) -> Option<DefId> {
        if let ScopeKind::Template(class) = self.builder.table[place.scope].kind { Some(class) } else { None }
    }
}

/// Whether the arguments of a type, if any, are the type parameters of a class in their order.
fn has_params_of(table: &Table, class: DefId, ty: &Type) -> bool {
    let clause = table[class].as_class().and_then(|class| class.type_params);
    let params = clause.iter().flat_map(|&clause| &table[clause].params);
    let args = ty.parts().skip(usize::from(matches!(ty.kind, TypeKind::Apply(..))));
    let roots = args.map(|arg| match &arg.kind {
        TypeKind::Name(path) if path.segments.len() == 1 => Some(path.root.clone()),
        _ => None,
    });
    roots.eq(params.map(|&param| Some(Root::Def(param))))
}
