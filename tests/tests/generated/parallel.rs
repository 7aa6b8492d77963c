use std::sync::Mutex;
use std::thread::{self, ThreadId};

use dimensia::physics;

use crate::{assert_same_bits, on_every_set, spread};

static THREADS: Mutex<Vec<ThreadId>> = Mutex::new(Vec::new());

fn note_thread(value: f64) -> f64 {
    let mut threads = THREADS.lock().unwrap();
    if !threads.contains(&thread::current().id()) {
        threads.push(thread::current().id());
    }
    value
}

physics! {
    #[batch]
    fn wave(x: Length, k: 1 / Length, amplitude: Length) -> (Length, Length) {
        (amplitude * sin(k * x), amplitude * exp(-k * x))
    }

    #[batch]
    fn watched(x: Length) -> Length {
        2 * unchecked!(Length, note_thread(x))
    }
}

#[test]
fn threads_give_the_bits_of_one_thread() {
    let len = 50_003;
    let (x, amplitude) = (spread(len, 0.0, 9.0), spread(len, 1.0, 2.0));
    on_every_set(|| {
        let [mut a, mut b, mut c, mut d] = [(); 4].map(|()| vec![0.0; len]);
        wave_batch((&mut a, &mut b), &x, 3.0, &amplitude).unwrap();
        wave_par_batch((&mut c, &mut d), &x, 3.0, &amplitude).unwrap();
        assert_eq!((c[0], d[0]), wave(0.0, 3.0, 1.0));
        assert_same_bits(&c, a);
        assert_same_bits(&d, b);
    });
}

#[test]
fn only_long_input_leaves_the_calling_thread() {
    assert_eq!(watched(1.0), 2.0);
    watched_batch(&mut [0.0; 100], 1.0).unwrap();
    watched_par_batch(&mut [0.0; 1000], 1.0).unwrap();
    assert_eq!(*THREADS.lock().unwrap(), [thread::current().id()]);

    let x = spread(50_000, 0.0, 1.0);
    let mut out = vec![0.0; x.len()];
    watched_par_batch(&mut out, &x).unwrap();
    assert_same_bits(&out, x.iter().map(|x| 2.0 * x));
    assert_eq!(THREADS.lock().unwrap().len() > 1, rayon::current_num_threads() > 1);
}

#[test]
fn a_wrong_length_writes_nothing() {
    let (mut a, mut b) = (vec![7.0; 50_000], vec![7.0; 50_000]);
    let error = wave_par_batch((&mut a, &mut b), vec![0.0; 49_999], 1.0, 1.0).unwrap_err();
    assert_eq!((error.argument, error.found), ("x", 49_999));
    assert!(a.iter().chain(&b).all(|&value| value == 7.0));
}
