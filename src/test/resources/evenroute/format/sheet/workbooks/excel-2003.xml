
<?xml version="1.0"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
 <Styles>
  <Style ss:ID="hours"><NumberFormat ss:Format="0.0&quot; h&quot;"/></Style>
  <Style ss:ID="clock"><NumberFormat ss:Format="Short Time"/></Style>
  <Style ss:ID="plain"><NumberFormat ss:Format="General Number"/></Style>
 </Styles>
 <Worksheet ss:Name="Stops"><Table>
  <Column ss:Index="5" ss:StyleID="hours"/>
  <Row><Cell ss:MergeAcross="5"><Data ss:Type="String">Orders</Data></Cell></Row>
  <Row ss:Index="3">
   <Cell><Data ss:Type="String">id</Data></Cell><Cell><Data ss:Type="String">type</Data></Cell>
   <Cell><Data ss:Type="String">lat</Data></Cell><Cell><Data ss:Type="String">lon</Data></Cell>
   <Cell><Data ss:Type="String">service</Data></Cell><Cell><Data ss:Type="String">from</Data></Cell>
  </Row>
  <Row>
   <Cell><Data ss:Type="String">D</Data></Cell><Cell><Data ss:Type="String">depot</Data></Cell>
   <Cell ss:StyleID="plain"><Data ss:Type="Number">50</Data></Cell><Cell><Data ss:Type="Number">10</Data></Cell>
  </Row>
  <Row>
   <Cell><ss:Data ss:Type="String"><B>Caf</B>é &amp; Co</ss:Data><Comment><Data>Ring twice</Data></Comment></Cell>
   <Cell ss:Index="3"><Data ss:Type="Number">50.01</Data></Cell><Cell><Data ss:Type="Number">10</Data></Cell>
   <Cell><Data ss:Type="Number">1.5</Data></Cell>
   <Cell ss:StyleID="clock" ss:MergeDown="1"><Data ss:Type="DateTime">1899-12-31T14:00:00.000</Data></Cell>
  </Row>
  <Row>
   <Cell><Data ss:Type="String">B</Data></Cell>
   <Cell ss:Index="3"><Data ss:Type="Number">49.99</Data></Cell><Cell><Data ss:Type="Number">10</Data></Cell>
  </Row>
 </Table></Worksheet>
</Workbook>
