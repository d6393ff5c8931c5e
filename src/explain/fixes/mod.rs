//! What might mend an error. Whether it does is for a new check to say.

pub mod edits;
mod remedies;
pub mod stubs;
