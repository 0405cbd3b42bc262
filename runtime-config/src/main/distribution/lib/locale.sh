# Sourced before a JVM starts. It takes the encoding of file names from the locale, and is left
# with ASCII if there is none, or if any category names one that is not installed.
case $(locale charmap 2>&1) in
'' | ANSI_X3.4-1968 | *ASCII | *locale*)
  LC_ALL=$(locale -a 2>/dev/null | grep -Ei '^(C|en_US)\.utf-?8$' | head -n 1)
  export LC_ALL="${LC_ALL:-C.UTF-8}"
  ;;
esac
