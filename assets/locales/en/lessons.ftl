## Taking a lesson

lesson-predict = Predict
lesson-why = Why
lesson-back = Previous
lesson-continue = Continue
lesson-explain = Explain
lesson-run-first = Run it first.
lesson-seeds = Repeat with many seeds
lesson-your-answer = Your answer
lesson-your-number = A number
lesson-your-name = Your name
lesson-right = You said “{ $given }”, and that is right.
lesson-wrong = You said “{ $given }”, but it is “{ $right }”.
lesson-solution = The answer is “{ $right }”.
lesson-given = You said “{ $given }”.
insight-lesson = Lesson
insight-controls = Controls
puzzles = Beat the colony
puzzle = Level { $level }: { $name }
lesson-open = Open a lesson…
lesson-write = Write a lesson…

## Faults in a lesson file

lesson-unreadable = this is not a lesson that can be read: { $cause }
lesson-no-setup = a lesson needs at least one [[setups]] section
lesson-no-instance = this set-up names no example, and the lesson holds no instance
lesson-no-parameter = { $algorithm } has no parameter “{ $name }”; it has { $valid }
lesson-no-such-choice = the right choice is given as number { $right }, but the choices are { $count }
lesson-bad-number = a question has either choices or a finite number as its answer

## Writing a lesson

editor-title = Write a lesson
editor-holds = The file will hold “{ $name }”, the speed, the iteration limit and { $count ->
        [one] the present parameters. Pin runs first to give students several set-ups to compare
       *[other] { $count } set-ups, from the pinned runs and the present parameters
    }. Students open it with File › Open.
editor-copy = Start from the open lesson’s texts
editor-name = Title
editor-task = What to do
editor-explanation = What happened and why (shown after the run)
editor-question = Question { $number }
editor-add = Add a question
editor-remove = Remove this question
editor-before = Before the run
editor-after = After the run
editor-choices = Choices, one to a line (none for a typed answer)
editor-right = Number of the right choice, from 1
editor-number = Right answer, if it is a number
editor-why = Shown with the answer
editor-no-question = Type the question.
editor-not-a-number = The right answer must be a number. For any other, leave it empty and give it in the field below.
editor-not-a-choice = The right choice must be a number from 1 to { $count }.
editor-save = Save the lesson…

## Present

present = Present
present-best = Best found after iteration { $iteration }: { $cost }.
present-keys = Space: run · Page Down, Page Up: step · ↑ ↓: speed · P: parameters · L: lessons · Esc: leave
present-keys-lesson = { $title } · Page Down: go on · 1–9: choose · Enter: next page · P: parameters · L: next lesson · Esc: leave
present-keys-parameters = Tab: next parameter · + −: change it · P: hide the parameters · Esc: leave

## Narrow windows

menu = Menu
edit-tool = Tool
example-uruguay-title = Uruguay (illustrative)

## Keeping work

lesson-report = Save the report…
lesson-set-aside = The lesson is closed. Its runs and your answers are kept.
instance-set-aside = The earlier instance and its results are kept.
