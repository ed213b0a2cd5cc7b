@echo off
rem Starts Rayic on Windows, from any folder, as the bash script beside it does elsewhere.
rem JAVA_HOME picks the Java; RAYIC_JAVA_OPTS adds options such as -Xmx2g.
rem No path stands in a bracketed block, since "Program Files (x86)" would close it.
setlocal EnableExtensions DisableDelayedExpansion

rem java.exe would turn a letter that the system's code page lacks into another, and expand a star.
rem So the arguments travel in a variable, and the paths in their short form.
set RAYIC_ARGUMENTS=%*
for %%F in ("%~dp0..\rayic.jar") do set "_root=%%~fF"
for %%F in ("%_root%") do set "_root=%%~sdpF"
set "_root=%_root:~0,-1%"

rem Rayic writes UTF-8. The console gets its own code page back at the end.
set "_page="
for /f "tokens=2 delims=:." %%P in ('chcp 2^>nul ^<nul') do set "_page=%%P"
if defined _page chcp 65001 >nul 2>nul <nul

if not exist "%_root%\rayic.jar" goto not_unpacked
set "_java="
for %%F in (java.exe) do set "_java=%%~$PATH:F"
if defined JAVA_HOME set "_java=%JAVA_HOME:"=%\bin\java.exe"
if not defined _java goto no_java
if not exist "%_java%" goto no_java
for %%F in ("%_java%") do set "_java=%%~sF"

set "_given=- %RAYIC_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% -"
set "_given=%_given:"=%"
set _options="@%_root%\jobs\java\common.options"
set "_rest=%_given:-Xm=%"
set "_rest=%_rest:HeapSize=%"
set "_rest=%_rest:RAMPercentage=%"
set "_rest=%_rest:MaxRAM=%"
if "%_rest%"=="%_given%" set _options=%_options% "@%_root%\jobs\java\heap.options"
if "%_given:GC =%"=="%_given%" set _options=%_options% "@%_root%\jobs\java\collector.options"

rem The start files fit one Java, jar and place, and are named after them. dev.rayic.cli.FirstStart makes them.
set "_key=%_root:~-24%"
for %%F in ("%_java%") do set "_key=%_key%-%%~zF-%%~tF"
for %%F in ("%_root%\rayic.jar") do set "_key=%_key%-%%~zF-%%~tF"
set "_key=%_key:\=%"
set "_key=%_key:/=%"
set "_key=%_key::=%"
set "_key=%_key:.=%"
set "_key=%_key: =%"
set "_start=%_root%\start-%_key%"
if exist "%_start%.done" goto start

rem With no argument file, which Java 8 would fail on before it could be told that it is too old.
"%_java%" "-Drayic.prepare=%_start%" "-Drayic.root=%_root%" -cp "%_root%\rayic.jar" dev.rayic.cli.Start <nul 1>&2
if errorlevel 2 goto refused
if errorlevel 1 goto not_started

:start
if exist "%_start%.aot" set _options=%_options% "@%_root%\jobs\java\aot.options" "-XX:AOTCache=%_start%.aot"
if exist "%_start%.jsa" set _options=%_options% "-XX:SharedArchiveFile=%_start%.jsa"
if exist "%_start%.db" set _options=%_options% "-Drayic.empty=%_start%.db"
"%_java%" %_options% "-Drayic.root=%_root%" %RAYIC_JAVA_OPTS% -Drayic.cmd=true -jar "%_root%\rayic.jar"
set "_code=%errorlevel%"
goto end

:not_unpacked
echo rayic.jar was not found. Extract the whole release zip, and start bin\rayic.cmd there. 1>&2
echo rayic.jar bulunamadı. Sürümün zip dosyasını tümüyle ayıklayın ve oradaki bin\rayic.cmd dosyasını çalıştırın. 1>&2
goto refused

:no_java
echo Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
echo Java bulunamadı. Java 17 ya da üstünü kurun veya JAVA_HOME değişkenini ayarlayın. 1>&2
goto refused

:not_started
echo Java could not start Rayiç. If its folder's path has Turkish letters, move it to C:\Rayic. 1>&2
echo Java, Rayiç'i başlatamadı. Klasörünün yolunda Türkçe harf varsa klasörü C:\Rayic konumuna taşıyın. 1>&2

:refused
set "_code=2"

:end
if defined _page chcp %_page% >nul 2>nul <nul
exit /b %_code%
