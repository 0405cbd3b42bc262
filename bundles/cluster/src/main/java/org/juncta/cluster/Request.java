package org.juncta.cluster;

/** What a coordinator asks of a worker; a task's body starts with it. */
enum Request {
  /** Opens a job. Its start and that of its answer must stay alike in all versions. */
  GREET,
  /** Prepares for the frequencies of a sweep. */
  SETUP,
  FREQUENCY,
  /** Introduces an operator. */
  OPERATOR,
  /** Asks for a part of the work that all its pieces need. */
  PREPARE,
  /** Passes on such a part. */
  ADOPT,
  /** Says which pieces of an operator to keep. */
  KEEP,
  PRODUCT,
  /** Forgets an operator. */
  DROP,
  /** Ends the job, and stops its work. */
  FAREWELL;

  /** Raise it when any message changes after a release. The first release states none. */
  private static final int PROTOCOL = 3;

  /** The text in a greeting that both ends must share. */
  static String edition(String version) {
    return version + " (protocol " + PROTOCOL + ")";
  }

  /** Whether it must not wait behind work. */
  boolean isUrgent() {
    return this == GREET || this == FAREWELL;
  }

  /** How it went; an answer's body starts with this. All but the first are followed by a reason. */
  enum Outcome {
    DONE,
    /** This worker cannot serve the job, though another might. */
    UNFIT,
    /** The worker no longer has the job, or has had the task before. */
    FORGOTTEN,
    BAD_INPUT,
    PAST_LIMIT,
    FAULT,
    PLUGIN_FAULT
  }
}
