//! Messages for the user, in English and Spanish, and the way numbers are written in them.

/// Makes a [`Message`] from its key in `assets/locales` and its arguments.
macro_rules! msg {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::Message::new($key, vec![$((stringify!($name), $value.into())),*])
    };
}

/// Takes the same arguments as [`msg!`], and translates the message at once into this thread's current
/// language.
macro_rules! t {
    ($($message:tt)*) => {
        msg!($($message)*).text($crate::text::Language::current())
    };
}

mod catalog;
pub(crate) mod escape;
pub(crate) mod letters;
mod message;
pub(crate) mod number;
pub(crate) mod quote;
pub(crate) mod total;

pub use catalog::Language;
pub use message::Message;
