# Sourced before a JVM starts. It takes the encoding of file names from the locale, and is left
# with ASCII if there is none, or if any category names one that is not installed.
case $(locale charmap 2>&1) in
'' | ANSI_X3.4-1968 | *ASCII | *locale*)
  utf8=C.UTF-8
  for installed in $(locale -a 2>/dev/null); do
    case $installed in
    C.[Uu][Tt][Ff]*8 | en_US.[Uu][Tt][Ff]*8)
      utf8=$installed
      break
      ;;
    esac
  done
  export LC_ALL="$utf8"
  ;;
esac
