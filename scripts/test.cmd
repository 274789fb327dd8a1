@echo off
rem Set up what is missing, and run the tests. Arguments go to pytest.
call "%~dp0launch.cmd" test %*
exit /b %errorlevel%
