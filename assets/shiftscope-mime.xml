<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-shiftscope">
    <comment>shiftscope lesson</comment>
    <sub-class-of type="application/json"/>
    <icon name="shiftscope"/>
    <glob pattern="*.shiftscope"/>
  </mime-type>
</mime-info>
