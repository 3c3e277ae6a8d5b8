package dev.qastream.formats.text;

/** What a run of lines is. The letters are stored in chunks and must not change. */
enum Role {
  /** A page's own question, under {@code Title - tag}. */
  PAGE_QUESTION('P'),
  /** A question under its title. */
  TITLED_QUESTION('T'),
  /** A question after {@code Q:}. */
  MARKED_QUESTION('Q'),
  /** An answer to the last question, after {@code A:}. */
  MARKED_ANSWER('M'),
  /** An answer to the last question. */
  ANSWER('A'),
  /** An answer to an unknown question. */
  LOOSE_ANSWER('L'),
  /** Blank lines, or a page's own heading such as {@code Related}. */
  SEPARATOR('S');

  private final char letter;

  Role(char letter) {
    this.letter = letter;
  }

  char letter() {
    return letter;
  }

  boolean isQuestion() {
    return this == PAGE_QUESTION || this == TITLED_QUESTION || this == MARKED_QUESTION;
  }

  static Role of(char letter) {
    for (Role role : values()) {
      if (role.letter == letter) {
        return role;
      }
    }
    throw new IllegalArgumentException("no role has the letter " + letter);
  }
}
