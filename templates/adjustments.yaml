# Your changes to the automatic marks. quizgen reads this file on every `quizgen grade`, and never changes it.
# To use an example, remove the # from its lines and put in your own ids and labels.
format: 1

# Marks for sketches and explanations, and marks that replace the automatic ones.
# marks:
#   S1001: {2c: 3, 4b: 50%}
#   S1002:
#     1a: {score: 1, say: Your working is right; the last line was miscopied.}

# What an unreadable or ambiguous answer means. It is then marked like any other.
# read_as:
#   S1003: {1b: 1250 kPa}

# Parts that count for nobody, and parts for which everyone present gets full marks.
# Name a label, a problem, or problem/answer.
# drop: [4d]
# full_marks: [infinite-slope/F_drained]

# After "wrong paper code or copied": the student sat another paper, so mark them against that one...
# papers:
#   S1004: XR7WK6
# ...or the work is their own, so follow-through counts again.
# cleared: [S1005]

# Students whose reviews you have looked at, and whose marks stand as they are. `all` is everyone.
# reviewed: [S1006]

# After `build --force` changed both the wording and the key of a problem: mark the old papers by the new key.
# corrected: [infinite-slope]
