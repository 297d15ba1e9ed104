/// Hides all but the first `head` and last `tail` characters; of a short text, it hides more.
pub fn middle(text: &str, head: usize, tail: usize) -> String {
    let count = text.chars().count();
    let (head, tail) = if head + tail < count { (head, tail) } else { (0, 0) };
    let shown = |index: usize| index < head || index >= count - tail;
    let mask = |(index, c)| if shown(index) { c } else { '*' };
    text.chars().enumerate().map(mask).collect()
}

pub fn last(text: &str, count: usize) -> String {
    let skipped = text.chars().count().saturating_sub(count);
    text.chars().skip(skipped).collect()
}

/// Hides every run of six or more digits, which may be a code or a phone number.
pub fn long_numbers(text: &str) -> String {
    let runs = text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(
        |run| if run.len() >= 6 && run[0].is_ascii_digit() { "******".into() } else { String::from_utf8_lossy(run) },
    )
    .collect()
}

/// The bank's own number for an account.
pub(crate) fn account_no(number: &str) -> String {
    middle(number, 0, 4)
}
