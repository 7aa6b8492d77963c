//! Source text in both languages at once.

/// One piece of a program, and the same piece of its twin.
#[derive(Clone, Default)]
pub struct Text {
    pub physics: String,
    pub twin: String,
}

/// `format!` in both languages, with one template or with one for each.
macro_rules! text {
    ($physics:literal | $twin:literal $(, $part:expr)*) => {
        text!(@evaluate $physics $twin [] $($part,)*)
    };
    ($both:literal $(, $part:expr)*) => { text!($both | $both $(, $part)*) };
    (@evaluate $physics:literal $twin:literal [$($done:ident)*] $next:expr, $($rest:tt)*) => {{
        let part = &$next;
        text!(@evaluate $physics $twin [$($done)* part] $($rest)*)
    }};
    (@evaluate $physics:literal $twin:literal [$($done:ident)*]) => {
        Text::new(format!($physics $(, $done.physics)*), format!($twin $(, $done.twin)*))
    };
}
pub(super) use text;

impl Text {
    pub fn new(physics: impl Into<String>, twin: impl Into<String>) -> Self {
        Self { physics: physics.into(), twin: twin.into() }
    }

    pub fn same(both: &str) -> Self {
        Self::new(both, both)
    }

    /// A literal, and its value in SI units.
    pub fn number(written: impl Into<String>, value: f64) -> Self {
        Self::new(written, format!("n({value:?})"))
    }

    pub fn push(&mut self, more: &Self) {
        self.physics += &more.physics;
        self.twin += &more.twin;
    }

    pub fn join(parts: &[Self], separator: &str) -> Self {
        let side = |side: fn(&Self) -> &str| parts.iter().map(side).collect::<Vec<_>>();
        Self::new(side(|t| &t.physics).join(separator), side(|t| &t.twin).join(separator))
    }
}
