//! The units of variables, which a first pass over a body chooses.
//!
//! `let mut sum = 0.0` should be in the unit of what is added to it, and a `Vec` in the unit of
//! the function that borrows it. Any choice gives right results, since the second pass converts
//! wherever it must; a good one leaves nothing to convert.

use std::collections::HashMap;
use std::rc::Rc;

use super::layout::Layout;
use crate::ids::List;
use crate::model::{Frame, LocalId, NodeId};

/// How much it would cost for a variable not to be in the unit that a use would like.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Strength {
    /// A multiplication here.
    Meeting,
    /// A multiplication of every element, or a round trip away from a declared unit.
    Whole,
    /// Memory is shared, so there is nowhere to convert.
    Shared,
}

crate::ids::ids!(SlotId);

/// What keeps numbers in a unit of its own. It is the same in both passes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Holder {
    Local(LocalId),
    /// The value of this expression, which is written again.
    Stored(NodeId),
    /// What this loop or closure gives.
    Result(NodeId),
    /// A parameter of this closure, by position.
    Parameter(NodeId, usize),
    /// The items of this receiver.
    Items(NodeId),
}

/// One number in a holder, by its position in the type.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key {
    pub holder: Holder,
    pub position: usize,
}

impl From<Holder> for Key {
    fn from(holder: Holder) -> Self {
        Self { holder, position: 0 }
    }
}

#[derive(Default)]
pub struct Slots {
    keys: HashMap<Key, SlotId>,
    slots: List<SlotId, Slot>,
    is_finished: bool,
}

struct Slot {
    chosen: Option<(Rc<Frame>, Strength)>,
    fallback: Rc<Frame>,
}

impl Slots {
    /// The layout of the variable at `key`: open in the first pass, and as chosen in the second.
    pub fn layout(&mut self, key: Key, fallback: Rc<Frame>, strength: Option<Strength>) -> Layout {
        if self.is_finished {
            let slot = self.keys.get(&key).and_then(|&slot| self.slots[slot].chosen.as_ref());
            return Layout::Real(slot.map_or(fallback, |(frame, _)| frame.clone()));
        }
        let chosen = strength.map(|strength| (fallback.clone(), strength));
        let slot = self.slots.push(Slot { chosen, fallback });
        self.keys.insert(key, slot);
        Layout::Open(slot)
    }

    pub fn frame(&self, slot: SlotId) -> Option<Rc<Frame>> {
        self.slots[slot].chosen.as_ref().map(|(frame, _)| frame.clone())
    }

    pub fn fallback(&self, slot: SlotId) -> Rc<Frame> {
        self.frame(slot).unwrap_or_else(|| self.slots[slot].fallback.clone())
    }

    /// False if the slot has a unit already, for as good a reason.
    pub fn choose(&mut self, slot: SlotId, frame: Rc<Frame>, strength: Strength) -> bool {
        let chosen = &mut self.slots[slot].chosen;
        let is_stronger = chosen.as_ref().is_none_or(|(_, earlier)| strength > *earlier);
        if is_stronger {
            // A sum of temperatures is not on their scale.
            *chosen = Some((
                if strength == Strength::Meeting {
                    Rc::new(frame.scale.clone().into())
                } else {
                    frame
                },
                strength,
            ));
        }
        is_stronger
    }

    /// Notes a value that is written to the slot. If that is measured from another zero, the slot
    /// leaves its temperature scale, on which a small difference would lose its digits.
    pub fn receive(&mut self, slot: SlotId, written: &Frame) {
        if let Some((frame, strength)) = &mut self.slots[slot].chosen
            && *strength < Strength::Shared
            && frame.offset != written.offset
        {
            *frame = Rc::new(frame.scale.clone().into());
        }
    }

    /// Ends the first pass. False if it met no variable, and so needs no second.
    pub fn finish(&mut self) -> bool {
        self.is_finished = true;
        !self.slots.is_empty()
    }
}
