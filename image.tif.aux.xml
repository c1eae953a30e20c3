<PAMDataset>
  <PAMRasterBand band="1">
    <Description>value</Description>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">4.7149558067322</MDI>
      <MDI key="STATISTICS_MEAN">3.000000000596</MDI>
      <MDI key="STATISTICS_MINIMUM">1.2100830078125</MDI>
      <MDI key="STATISTICS_STDDEV">0.70000000082909</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
