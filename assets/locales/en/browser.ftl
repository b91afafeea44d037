link-copy = Copy link
link-copied = Copied { $address }
link-lacks-file = A link cannot hold your own instance or lesson. Save it, and send the file too.
link-faults = Part of the link was left out:
link-unknown = “{ $name }” is not a name that a link takes, nor a parameter of { $algorithm }
link-not-whole = { $name } must be a whole number from { $least } up, not “{ $value }”
link-not-seconds = time-limit must be a number of seconds above 0, not “{ $value }”
link-run-has-value = run stands alone, without “={ $value }”
link-lesson-and-example = a lesson has its own instance, and takes no example
page-cannot-store = This browser lets Hormiga store nothing, so a reload will lose the settings and any unsaved edits.
