package course;

/** Chooses whose answer a test checks: the student's under {@code docs/course/lesson N check}, or else the solution. */
public final class Answers {
    private Answers() {}

    public static <T> T pick(T exercise, T solution) {
        return System.getProperty("course.answer", "solution").equals("exercise") ? exercise : solution;
    }
}
