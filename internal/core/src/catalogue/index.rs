//! A hash table of names that is filled at compile time.

/// Names and their rows, in `SLOTS` slots of which some must stay empty.
pub(super) struct Index<Row: 'static, const SLOTS: usize> {
    slots: [Option<(&'static str, &'static Row)>; SLOTS],
}

impl<Row, const SLOTS: usize> Index<Row, SLOTS> {
    pub(super) const fn new() -> Self {
        Self { slots: [None; SLOTS] }
    }

    pub(super) const fn insert(&mut self, name: &'static str, row: &'static Row) {
        let mut slot = hash(name) % SLOTS;
        while self.slots[slot].is_some() {
            slot = (slot + 1) % SLOTS;
        }
        self.slots[slot] = Some((name, row));
    }

    /// Inserts each of the space-separated `names`.
    pub(super) const fn insert_words(&mut self, mut names: &'static str, row: &'static Row) {
        while let bytes @ [_, ..] = names.as_bytes() {
            let mut end = 0;
            while end < bytes.len() && bytes[end] != b' ' {
                end += 1;
            }
            let (name, rest) = names.split_at(end);
            self.insert(name, row);
            names = rest.trim_ascii_start();
        }
    }

    /// The row with exactly this name.
    pub(super) fn get(&self, name: &str) -> Option<&'static Row> {
        let mut slot = hash(name) % SLOTS;
        while let Some((key, row)) = self.slots[slot] {
            if key == name {
                return Some(row);
            }
            slot = (slot + 1) % SLOTS;
        }
        None
    }
}

/// FNV-1a, without the weak low bits.
const fn hash(name: &str) -> usize {
    let (mut bytes, mut hash) = (name.as_bytes(), 0x811c_9dc5_u64);
    while let [byte, rest @ ..] = bytes {
        hash = ((hash ^ *byte as u64) * 0x0100_0193) & 0xffff_ffff;
        bytes = rest;
    }
    (hash >> 8) as usize
}
