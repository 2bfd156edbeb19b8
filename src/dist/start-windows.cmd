@echo off
rem A double click on this opens harvestfit's page in the browser.
call "%~dp0harvestfit.cmd" serve %*
if errorlevel 1 pause
