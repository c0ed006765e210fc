@echo off
rem Runs Tipring. JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0..\lib\*" org.tipring.cli.Tipring %*
exit /b %ERRORLEVEL%
