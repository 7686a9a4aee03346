@echo off
rem Runs Knotwork. KNOTWORK_OPTS holds options for the JVM, such as -Xmx16g.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseParallelGC -XX:MaxRAMPercentage=75 %KNOTWORK_OPTS% -jar "%~dp0..\lib\knotwork.jar" %*
exit /b %errorlevel%
