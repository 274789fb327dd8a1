@echo off
rem Start launch.py with whatever Python there is. Each is tried first, since `python` may only open the Store.
py -3 -c "import sys" >nul 2>nul
if %errorlevel% equ 0 goto launcher
python -c "import sys" >nul 2>nul
if %errorlevel% equ 0 goto python
echo Pondasi needs Python 3.11 or later. Install it from https://www.python.org/downloads/ and try again.
pause
exit /b 1

:launcher
py -3 "%~dp0launch.py" %*
exit /b %errorlevel%

:python
python "%~dp0launch.py" %*
exit /b %errorlevel%
