//! End markers. They repeat what indentation has said, and the grammar knows only some of them.

use super::layout::Phrase;
use super::vocabulary::{is_arrow, is_operator, is_soft_modifier};
use super::{Layout, Respelling};

/// The grammar takes `end +` for the start of a sum, and `end open`, or `end if` after `if (c)`, for a postfix call.
pub fn blank_misread(layout: &Layout, respelling: &mut Respelling) {
    for end in markers(layout) {
        let tag = layout.word(end + 1);
        if is_operator(tag) && !tag.starts_with('`')
            || is_soft_modifier(tag)
            || matches!(tag, "if" | "while" | "for" | "match")
        {
            respelling.blank(layout.span(end..end + 2));
        }
    }
}

pub fn blank_all(layout: &Layout, respelling: &mut Respelling) {
    markers(layout).for_each(|end| respelling.blank(layout.span(end..end + 2)));
}

/// A body with nothing in it gets braces. The grammar takes its marker, and what follows, for its members.
pub fn brace_empty_bodies(layout: &Layout, respelling: &mut Respelling) {
    for end in layout.find(|word| word == "end").filter(|&end| ends_empty_body(layout, end)) {
        let opener = &layout.tokens[end - 1];
        if opener.word == ":" {
            respelling.blank(opener.span);
        }
        respelling.insert(opener.span.end, "{}");
        respelling.blank(layout.span(end..end + 2));
    }
}

fn markers(layout: &Layout) -> impl Iterator<Item = usize> {
    // A self type or a case may have nothing after its arrow.
    let follows_statement = |end| {
        layout.starts_statement(end) && layout.region(end).tokens.start != end
            || is_arrow(layout.word_before(end)) && layout.region_after(end - 1).is_none()
    };
    layout.line_starts().filter(move |&end| layout.is_end_marker(end) && follows_statement(end))
}

fn ends_empty_body(layout: &Layout, end: usize) -> bool {
    layout.is_end_marker(end)
        && match (layout.word_before(end), layout.tokens[end.saturating_sub(1)].phrase) {
            (":", Phrase::Class | Phrase::Parents) | (":" | "with", Phrase::Given) => true,
            (":", Phrase::Expression) => layout.word(end + 1) == "new",
            _ => false,
        }
}
