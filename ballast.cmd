@echo off
rem Runs Ballast: in the download with its own Java, and in a checkout after building a stale jar.
setlocal EnableExtensions DisableDelayedExpansion

set "root=%~dp0"
set "jar=%root%lib\ballast.jar"
set "java=%root%runtime\bin\java.exe"
if exist "%java%" goto run

set "jar=%root%target\ballast.jar"
rem cmd cannot compare two files' times, but xcopy can, against a copy of what was last built.
set "built=%root%target\built-from"

set "java="
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not defined java for %%p in (java.exe) do set "java=%%~$PATH:p"
if not defined java goto no_java
if not exist "%java%" goto no_java

set "stale="
if not exist "%jar%" set "stale=yes"
call :each_source compare
if not defined stale goto run

set "mvn="
for %%p in (mvn.cmd) do set "mvn=%%~$PATH:p"
if not defined mvn goto no_maven
echo Building Ballast...>&2
if not exist "%root%target" mkdir "%root%target"
if not exist "%root%target" exit /b 2
rem A folder of its own, so that two launchers at once cannot spoil each other's build.
:name_build
set "build=%root%target\quick.%RANDOM%"
mkdir "%build%" 2>nul && goto build
if exist "%build%" goto name_build
echo Ballast cannot write to "%root%target".>&2
exit /b 2

:build
call "%mvn%" -B -q -f "%root%pom.xml" "-Dquick=%build%" package >"%build%.log" 2>&1
if errorlevel 1 goto failed
move /y "%build%\ballast.jar" "%jar%" >>"%build%.log" 2>&1
if errorlevel 1 goto failed
call :each_source remember
call :clean

:run
rem A command is over before the optimising compiler would pay for itself.
set "level=1"
if "%~1"=="serve" set "level=4"
"%java%" -XX:TieredStopAtLevel=%level% -XX:+UseSerialGC -Xlog:disable %JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%

:failed
type "%build%.log" >&2
call :clean
exit /b 2

:no_java
echo Ballast needs Java 17 or later. Install a JDK, and set JAVA_HOME or put it on the PATH.>&2
exit /b 2

:no_maven
echo Ballast needs Maven to build itself. Install it, and put its bin folder on the PATH.>&2
echo A jar that is built already runs with: java -jar ballast.jar>&2
exit /b 2

:clean
rmdir /s /q "%build%"
del "%build%.log"
exit /b

:each_source
call :%1 pom.xml .
call :%1 examples\*.txt examples
for %%d in (src\main regimes releases rules templates examples\life-2025 examples\composite-2025 examples\non-life-2025 examples\with-profit-2027) do call :%1 %%d\* %%d /s
exit /b

rem xcopy lists the newer files, then a count in the user's language. Only a path has a backslash.
:compare
for /f "tokens=2 delims=\" %%f in ('xcopy "%root%%1" "%built%\%2\" /d /l /y %3 2^>nul') do set "stale=yes"
exit /b

:remember
xcopy "%root%%1" "%built%\%2\" /d /q /r /y %3 >nul
exit /b
