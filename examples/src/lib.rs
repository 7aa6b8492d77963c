//! Runnable programs that show dimensia at work.
