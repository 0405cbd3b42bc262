@echo off
rem Starts Juncta. Reads JAVA_HOME, JUNCTA_JAVA_OPTS and JUNCTA_DEPLOY.
setlocal
set "JUNCTA_JAVA=java"
if defined JAVA_HOME set "JUNCTA_JAVA=%JAVA_HOME%\bin\java.exe"
set "JUNCTA_MEMORY=-XX:+UseSerialGC -Xmn64m -XX:PretenureSizeThreshold=200k -XX:MinHeapFreeRatio=20"
rem The JVM refuses two collectors, and only it knows all the variables and files that can name one.
"%JUNCTA_JAVA%" "@%~dp0etc\jvm.options" -XX:+UseSerialGC %JUNCTA_JAVA_OPTS% -XX:VMThreadStackSize=1 -version 2>&1 <nul | findstr /c:"Multiple garbage collectors" >nul
if not errorlevel 1 set "JUNCTA_MEMORY="
"%JUNCTA_JAVA%" "@%~dp0etc\jvm.options" %JUNCTA_MEMORY% %JUNCTA_JAVA_OPTS% -jar "%~dp0lib\juncta.jar" %*
exit /b %ERRORLEVEL%
