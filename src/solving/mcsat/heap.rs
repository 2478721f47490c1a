//! The variables that wait for a decision, most active first (VSIDS; Moskewicz and others, 2001).

#[derive(Default)]
pub struct Heap {
    items: Vec<u32>,
    /// The place of each item in `items`, plus one; 0 if it is not there.
    places: Vec<u32>,
    activity: Vec<f64>,
    /// How much more than at first a bump adds.
    step: f64,
}

impl Heap {
    fn put(&mut self, item: u32, place: usize) {
        self.items[place] = item;
        self.places[item as usize] = place as u32 + 1;
    }

    /// Among equals the first in the input comes first, so that neighbours are decided together.
    fn precedes(&self, item: u32, other: u32) -> bool {
        (self.activity[item as usize], other) > (self.activity[other as usize], item)
    }

    fn rise(&mut self, mut place: usize) {
        let item = self.items[place];
        while place > 0 && self.precedes(item, self.items[(place - 1) / 2]) {
            self.put(self.items[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        self.put(item, place);
    }

    fn admit(&mut self, item: usize) {
        if item >= self.places.len() {
            self.places.resize(item + 1, 0);
            self.activity.resize(item + 1, 0.0);
        }
    }

    pub fn insert(&mut self, item: usize) {
        self.admit(item);
        if self.places[item] == 0 {
            self.items.push(item as u32);
            self.rise(self.items.len() - 1);
        }
    }

    pub fn pop(&mut self) -> Option<usize> {
        let last = self.items.pop()?;
        let top = self.items.first().copied().unwrap_or(last);
        let (mut place, count) = (0, self.items.len());
        while 2 * place + 1 < count {
            let left = 2 * place + 1;
            let child =
                left + usize::from(left + 1 < count && self.precedes(self.items[left + 1], self.items[left]));
            if !self.precedes(self.items[child], last) {
                break;
            }
            self.put(self.items[child], place);
            place = child;
        }
        if count > 0 {
            self.put(last, place);
        }
        self.places[top as usize] = 0;
        Some(top as usize)
    }

    pub fn bump(&mut self, item: usize, weight: f64) {
        self.admit(item);
        self.activity[item] += weight * (1.0 + self.step);
        if let Some(place) = self.places[item].checked_sub(1) {
            self.rise(place as usize);
        }
    }

    /// Makes later bumps count for more.
    pub fn decay(&mut self) {
        self.step = (1.0 + self.step) / 0.95 - 1.0;
        if self.step > 1e100 {
            self.activity.iter_mut().for_each(|activity| *activity /= self.step);
            self.step = 0.0;
        }
    }
}
