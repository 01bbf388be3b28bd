<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-krinkle">
    <comment>Krinkle scene</comment>
    <sub-class-of type="application/json"/>
    <icon name="krinkle"/>
    <glob pattern="*.krinkle"/>
  </mime-type>
</mime-info>
