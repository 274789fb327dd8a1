@echo off
rem Set up what is missing, and serve Pondasi on loopback, on SQLite. Arguments go to `pondasi serve`.
call "%~dp0launch.cmd" run %*
exit /b %errorlevel%
